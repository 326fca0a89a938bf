// The normal form of normal_form.hpp for operators without quarks and photons, modulo the prime.
//
// These have by far the longest normal forms, and the usual priorities need all of their monomials.
// So here a monomial is never written out. Each of its traces is a numbered word, and the numbers
// are the digits of its place in a table of columns.
#pragma once

#include "reduction/gluons/gluon_polynomials.hpp"
#include "reduction/gluons/sorted_axes.hpp"
#include "reduction/normal_form.hpp"
#include "support/parallel.hpp"

#include <atomic>

namespace opbasis {

/// The tables of columns, which fill as they are used. Safe to share by threads.
class GluonTables {
public:
  /// What the monomials of one table have in common.
  struct Key {
    Monomial masses;
    /// The degree of each trace.
    absl::InlinedVector<std::uint32_t, 4> degrees;

    friend bool operator==(const Key&, const Key&) = default;
    template <class Hash>
    friend Hash AbslHashValue(Hash hash, const Key& key) {
      return Hash::combine(std::move(hash), key.masses, key.degrees);
    }
  };
  /// A Coordinate in 32 bits, and 0 if it is not known yet.
  using Table = std::vector<std::atomic<std::uint32_t>>;

  Table& of(const Key& key, std::size_t size);

private:
  std::mutex mutex_;
  absl::node_hash_map<Key, Table> tables_;
};

/// One for each thread.
class GluonNormalForm {
public:
  /// It shares the finder of its thread's general normal form.
  GluonNormalForm(Columns& columns, PerThread<NormalForm<Residue>>& general, GluonTables& tables,
                  Truncation truncation);

  /// `commutators` is as in writeOut.
  SparseVector<Residue> of(const Operator& op, bool commutators);

private:
  /// A field strength with all that acts on it.
  struct Slot {
    std::uint32_t expression = 0;
    std::size_t trace = 0;
    const GluonPolynomial* polynomial = nullptr;
  };
  /// What a word of a polynomial adds to the place in the table: weight · starts[word].
  struct Digit {
    const GluonPolynomial* polynomial = nullptr;
    const std::uint32_t* starts = nullptr;
    std::size_t weight = 0;
  };

  void layOut(const Diagram& diagram);
  void shareDerivatives(std::size_t slot, MultiIndex alpha, Residue coefficient);
  void addDigits(std::span<const Slot> trace);
  void chooseTable();
  void multiplyOut(std::size_t digit, std::size_t place, Residue coefficient);
  std::uint32_t lookUp(std::size_t place);

  Columns& columns_;
  GluonTables& tables_;
  Truncation truncation_;
  ColumnFinder& finder_;
  FieldExpressions fields_;
  SortedAxes axes_;
  WordNumbers numbers_;
  GluonPolynomials polynomials_;
  absl::flat_hash_map<GluonTables::Key, GluonTables::Table*> knownTables_;
  LazyVector sum_;

  /// Of the product in hand.
  std::vector<Slot> slots_;
  std::vector<Digit> digits_;
  GluonTables::Key key_;
  GluonTables::Table* table_ = nullptr;
};

} // namespace opbasis
