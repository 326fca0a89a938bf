// An invariant operator is fixed by one coefficient for each orbit of monomials, so the orbits are
// the columns of the linear algebra, and an orbit sum is never written out.
#pragma once

#include "flavour/written_out.hpp"
#include "numbers/echelon.hpp"
#include "reduction/monomial.hpp"
#include "reduction/monomial_index.hpp"

#include <absl/container/flat_hash_map.h>
#include <absl/container/node_hash_map.h>

#include <mutex>

namespace opbasis {

/// Elimination starts with the columns of the highest level. Any choice gives the same answers.
enum class ColumnLevels {
  /// One more than the number of derivatives. Commutators and equations of motion only lead to
  /// lower levels, which makes the elimination block triangular.
  ByDerivatives,
  /// First those with most derivatives on a lone field strength, and then those with their
  /// derivatives on few fields. Total derivatives then fill in fewer columns. For products of
  /// quarks and further fields, that takes half the time.
  ByFieldsWithDerivatives,
  /// First those with the fewest colour traces, and then those with most derivatives on a lone
  /// field strength. It suits vectors that are inserted in any order.
  ByTraces,
};

/// Numbers the orbits as they turn up. Safe to share by threads.
class Columns {
public:
  explicit Columns(const Model& model);
  /// The same without any columns yet, which is quicker than starting from the model.
  std::unique_ptr<Columns> startedAnew(ColumnLevels levels) const;

  /// The terms whose monomials make up the operator's vector, in the letters of `model()`.
  Operator termsToExpand(const Operator& op) const;

  /// That of the monomials. Any flavour groups are written out in it.
  const Model& model() const { return model_; }
  Dictionary& dictionary() { return dictionary_; }

  Column column(const Monomial& representative);
  Monomial representative(Column column);

private:
  Columns(const Model& model, std::shared_ptr<const WrittenOutFlavours> flavours);

  const Model& original_;
  std::shared_ptr<const WrittenOutFlavours> flavours_;
  const Model& model_;
  Dictionary dictionary_;
  ColumnLevels levels_ = ColumnLevels::ByDerivatives;
  std::mutex mutex_;
  absl::flat_hash_map<Monomial, Column, MonomialHash> columns_;
  std::array<std::vector<Monomial>, Column::levels> representatives_;
};

/// A monomial, projected on the target, is `phase` times its column.
struct Coordinate {
  Column column;
  Phase phase;
  bool vanishes = false;
};

/// One thread's memory of where monomials lie.
class ColumnFinder {
public:
  explicit ColumnFinder(Columns& columns) : columns_(columns) {}

  /// The monomial must be canonical and have the target charge.
  Coordinate find(const Monomial& monomial, std::uint32_t hash) {
    const auto found = known_.find(monomial, hash);
    return found ? coordinates_[*found] : addOrbit(monomial);
  }
  const MonomialIndex& index() const { return known_; }

private:
  /// Of one atom, under each coset.
  using Images = std::vector<std::pair<Atom, Phase>>;

  Coordinate addOrbit(const Monomial& monomial);
  const Images& imagesOf(Atom atom);
  Phase transform(std::size_t coset, std::span<const Images* const> atoms, Monomial& image) const;
  Atom transformField(const Action& coset, Atom atom, Phase& phase) const;

  Columns& columns_;
  /// Positions in `coordinates_`, which has the four phases of each orbit.
  MonomialIndex known_;
  std::vector<Coordinate> coordinates_;
  absl::node_hash_map<Atom, Images> images_;
  std::vector<std::pair<Monomial, Phase>> orbit_;
};

} // namespace opbasis
