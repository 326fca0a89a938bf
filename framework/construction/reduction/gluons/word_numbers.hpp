// Numbers for the ordered products of gluon atoms ∂ᵅfμν, which are called words.
//
// The degree of an atom is α + μ + ν, which counts its indices in each direction. That of a word is
// the sum over its atoms. The words of one degree d are numbered from 0 in the order of a
// dictionary, so that
//
//     number(u w) = start(d, u) + number(w).
//
// Putting u in front of all words of a polynomial is thus one addition for each.
#pragma once

#include "reduction/monomial.hpp"

#include <absl/container/node_hash_map.h>

namespace opbasis {

MultiIndex degreeOf(Atom gluon);

/// The words of one degree.
class WordsOfDegree {
public:
  /// A word written backwards.
  struct Reversed {
    std::uint32_t number : 31 = 0;
    /// Whether it has an even number of atoms.
    std::uint32_t isEven : 1 = 0;
  };

  MultiIndex degree() const { return degree_; }
  std::uint32_t count() const { return count_; }

  /// start(d, u), for an atom and for a word.
  std::uint32_t start(Atom first) const { return beginningOf(first).start; }
  std::uint32_t start(std::span<const Atom> first) const;
  /// Appends the atoms of a word.
  void spell(std::uint32_t number, Monomial& atoms) const;

  /// start(d, u) for each word u of the degree of `first`.
  const std::vector<std::uint32_t>& starts(const WordsOfDegree& first) const;
  /// For each word.
  const std::vector<Reversed>& reversed() const;

private:
  friend class WordNumbers;

  /// The words that begin with one atom.
  struct Beginning {
    Atom atom;
    std::uint32_t start = 0;
    const WordsOfDegree* rest = nullptr;
  };

  std::size_t placeOf(Atom atom) const;
  const Beginning& beginningOf(Atom atom) const { return beginnings_[positions_[placeOf(atom)]]; }

  MultiIndex degree_;
  std::uint32_t count_ = 0;
  std::vector<Beginning> beginnings_;
  /// Where in `beginnings_` an atom is, by its `placeOf`.
  std::vector<std::uint16_t> positions_;
  mutable absl::node_hash_map<std::uint32_t, std::vector<std::uint32_t>> starts_;
  mutable std::vector<Reversed> reversed_;
};

/// One for each thread. All give the same numbers.
class WordNumbers {
public:
  const WordsOfDegree& of(MultiIndex degree);

private:
  absl::node_hash_map<std::uint32_t, WordsOfDegree> known_;
};

} // namespace opbasis
