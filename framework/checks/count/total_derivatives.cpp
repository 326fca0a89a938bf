#include "count/total_derivatives.hpp"

namespace opbasis::count {
namespace {

/// The photon's entries in H₁ − H₂, for n integrated directions.
Series conservationLawsOfPhoton(const Element& g, const Directions& integrated, int n) {
  constexpr int dimensionOfF = kindOf(Field::Photon).dimension;
  constexpr int dimensionOfCurrent = kindOf(Symbol::PhotonDF).dimension;
  const Number sign = g.conjugates() ? kindOf(Field::Photon).signUnderC : 1;
  const Number signOfDual = sign * g.orientation(integrated);

  if (n == 3) {
    return g.monomial(signOfDual, dimensionOfF + 1); // The magnetic field.
  }
  if (n == 4) {
    const Series electricCurrent = g.monomial(sign, dimensionOfCurrent + 1);
    const Series dualAsCurrents = g.monomial(signOfDual * g.vectorCharacter(), dimensionOfF + 1);
    const Series dualAsTensor = g.monomial(signOfDual, dimensionOfF + 2);
    return dualAsCurrents - electricCurrent - dualAsTensor;
  }
  return g.zero();
}

} // namespace

TotalDerivatives::TotalDerivatives(const Model& model, const Problem& problem) : problem_(problem) {
  for (int mu = 0; mu < 4; ++mu) {
    if (problem.dropsDerivative(mu)) {
      ++directions_;
    }
  }
  if (directions_ < 4) {
    return; // A current is conserved only with all four terms of its divergence.
  }
  if (problem.flavourChange.empty()) {
    for (const int flavour : model.alphabet.multiplets()) {
      currents_.emplace_back(model, FlavourPair(flavour, flavour), problem.units);
    }
  } else if (problem.flavourChange.size() == 1) {
    currents_.emplace_back(model, FlavourPair(problem.flavourChange[0]), problem.units);
  }
}

Series TotalDerivatives::removeFrom(const Series& onShellOperators, const Element& g,
                                    Matter& matter) const {
  if (problem_.target == Target::Field) {
    return onShellOperators;
  }
  Series trace = onShellOperators * g.determinant(problem_.integrated);
  for (const ConservedCurrents& currents : currents_) {
    trace += matter.divergences(currents);
  }
  if (problem_.flavourChange.empty()) {
    trace += neutralConservationLaws(g) * matter.massesAlone();
  }
  return trace;
}

Series TotalDerivatives::neutralConservationLaws(const Element& g) const {
  constexpr int dimensionOfEnergyMomentum = 4;
  Series laws = g.zero();
  if (directions_ == 4) {
    laws += g.monomial(g.vectorCharacter(), dimensionOfEnergyMomentum + 1);
  }
  if (g.model().alphabet.hasPhoton()) {
    laws += conservationLawsOfPhoton(g, problem_.integrated, directions_);
  }
  return laws;
}

} // namespace opbasis::count
