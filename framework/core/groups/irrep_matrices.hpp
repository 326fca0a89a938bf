#pragma once

#include "groups/names.hpp"

namespace opbasis {

/// An irrep as its matrices for the generators of a group, from which all others follow. It refers
/// to the group.
class IrrepMatrices {
public:
  IrrepMatrices(const FiniteGroup& group, const NamedCharacter& irrep);
  IrrepMatrices(const FiniteGroup& group, std::vector<BlockMatrix> ofGenerators, int dimension)
      : group_(&group), ofGenerators_(std::move(ofGenerators)), dimension_(dimension) {}

  int dimension() const { return dimension_; }
  const std::vector<BlockMatrix>& ofGenerators() const { return ofGenerators_; }
  /// D(g) v, for each element g.
  std::vector<std::vector<Number>> imagesOf(const std::vector<Number>& vector) const;

  /// The same irrep with its rows scaled to one length, which can take square roots.
  IrrepMatrices unitary() const;

private:
  const FiniteGroup* group_;
  std::vector<BlockMatrix> ofGenerators_;
  int dimension_;
};

std::vector<Number> unitVector(int dimension, int position);

} // namespace opbasis
