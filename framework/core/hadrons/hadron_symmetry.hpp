// The little group of the hadrons' total momentum, and what it does to each of them.
#pragma once

#include "groups/symmetry.hpp"
#include "hadrons/hadron_problem.hpp"

namespace opbasis {

/// The double cover of the cubic group with parity, for a model that has just those symmetries.
Symmetry symmetryAtRest(const Model& model);

Momentum imageOfMomentum(const Motion& motion, const Momentum& p);

/// It refers to the model, which is as above.
class HadronSymmetry {
public:
  /// Throws an InputError if the problem asks for an irrep that the hadrons cannot have.
  HadronSymmetry(const Model& model, const HadronProblem& problem);

  /// It is a double cover if the hadrons together have half-integer spin.
  const Symmetry& little() const { return little_; }
  const FiniteGroup& group() const { return little_.group(); }
  /// Those of its irreps that have the hadrons' kind of spin, or just the one that is asked for.
  const std::vector<const NamedCharacter*>& irreps() const { return irreps_; }

  int rowsOf(int particle) const { return particles_[particle]->dimension(); }
  /// D(g), for an element g of the little group. Unless that is a double cover, g has its positive
  /// lift; the signs of the fermions then cancel.
  const BlockMatrix& matrixOf(int particle, int element) const;
  /// tr D(gⁿ), from the character table.
  const Number& characterOf(int particle, int element, int n) const;

private:
  Symmetry atRest_;
  Symmetry little_;
  std::vector<const NamedCharacter*> irreps_;
  std::vector<const NamedCharacter*> particles_;
  /// For each element of the little group, its number at rest.
  std::vector<int> elements_;
  /// By the particle and that number.
  std::vector<std::vector<BlockMatrix>> matrices_;
};

/// The unitary matrix of each element.
std::vector<BlockMatrix> unitaryMatrices(const FiniteGroup& group, const NamedCharacter& irrep);

} // namespace opbasis
