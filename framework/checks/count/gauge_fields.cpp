#include "count/gauge_fields.hpp"

#include <algorithm>

namespace opbasis::count {

static_assert(kindOf(Field::Gluon).colour == Colour::Adjoint &&
                  kindOf(Field::Photon).colour == Colour::Singlet &&
                  kindOf(Field::Photon).dimension == kindOf(Field::Gluon).dimension &&
                  kindOf(Field::Photon).signUnderC == kindOf(Field::Gluon).signUnderC,
              "the photon is counted as the trace of the gluon's matrix");

Series traceOnFieldStrength(const Element& g, Shell shell) {
  constexpr int dimensionOfPotential = kindOf(Field::Gluon).dimension - 1;
  constexpr int dimensionOfEquation = kindOf(Symbol::DF).dimension;
  const Number chi = g.vectorCharacter();

  Series timesDerivatives = g.monomial(chi, dimensionOfPotential); // Aμ
  timesDerivatives -= g.one();                                     // ω
  if (shell == Shell::On) {
    timesDerivatives -= g.monomial(chi, dimensionOfEquation);   // DνFνμ
    timesDerivatives += g.monomial(1, dimensionOfEquation + 1); // DμDνFνμ
  }
  const Number sign = g.conjugates() ? kindOf(Field::Gluon).signUnderC : 1;
  return (timesDerivatives * g.derivatives() + g.one()) * sign;
}

GaugeFields::GaugeFields(Powers& powers, Shell shell)
    : colour_(powers.element().colourSpaces()), tracelessness_(powers.element().one()) {
  const Element& g = powers.element();
  const Alphabet& alphabet = g.model().alphabet;
  const int mostFieldStrengths = g.order() / alphabet.units(Symbol::F);

  std::vector<Summand> logarithmOfMatrices;
  Series logarithmOfTracelessness = g.zero();
  for (int k = 1; k <= mostFieldStrengths; ++k) {
    const Series term = bosonicLogarithmTerm(traceOnFieldStrength(powers.power(k), shell), k);
    logarithmOfMatrices.push_back({term, colour_.traceOnColourMatrices(k)});
    logarithmOfTracelessness -= term;
  }
  matrices_ = exponential(logarithmOfMatrices, {}, g.order());
  if (!alphabet.hasPhoton()) {
    tracelessness_ = logarithmOfTracelessness.exp();
  }
}

const Series& GaugeFields::averageWith(Traces colourTraces, HaarAverages& haar) {
  std::sort(colourTraces.begin(), colourTraces.end());
  const int order = tracelessness_.order();
  const auto [entry, isNew] = knownAverages_.try_emplace(std::move(colourTraces), order);
  if (isNew) {
    entry->second = colour_.average(entry->first, matrices_, order, haar) * tracelessness_;
  }
  return entry->second;
}

} // namespace opbasis::count
