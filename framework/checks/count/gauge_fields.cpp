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

std::size_t ColourAverages::columnFor(const Traces& ofGluons) {
  const auto [entry, isNew] = columnNumbers_.try_emplace(ofGluons, columns_.size());
  if (isNew) {
    columns_.push_back(ofGluons);
  }
  return entry->second;
}

const std::vector<std::int64_t>& ColourAverages::rowFor(const Traces& ofQuarks,
                                                        HaarAverages& haar) {
  std::vector<std::int64_t>& row = rows_[ofQuarks];
  while (row.size() < columns_.size()) {
    row.push_back(colour_.average(productOf(ofQuarks, columns_[row.size()]), haar));
  }
  return row;
}

GaugeFields::GaugeFields(Powers& powers, Shell shell, ColourAverages& averages)
    : averages_(averages), tracelessness_(powers.element().one()) {
  const Element& g = powers.element();
  const Spaces colour = g.colourSpaces();
  const Alphabet& alphabet = g.model().alphabet;
  const int mostFieldStrengths = g.order() / alphabet.units(Symbol::F);

  std::vector<Summand> logarithmOfMatrices;
  Series logarithmOfTracelessness = g.zero();
  for (int k = 1; k <= mostFieldStrengths; ++k) {
    const Series term = bosonicLogarithmTerm(traceOnFieldStrength(powers.power(k), shell), k);
    logarithmOfMatrices.push_back({term, colour.traceOnColourMatrices(k)});
    logarithmOfTracelessness -= term;
  }
  for (Summand& term : exponential(logarithmOfMatrices, {}, g.order())) {
    matrices_.emplace_back(averages.columnFor(term.traces), std::move(term.series));
  }
  if (!alphabet.hasPhoton()) {
    tracelessness_ = logarithmOfTracelessness.exp();
  }
}

Series GaugeFields::averageWith(std::vector<Summand> quarkTerms, HaarAverages& haar) {
  Series sum(tracelessness_.order());
  for (Summand& term : quarkTerms) {
    sum += term.series * averageOfMatrices(std::move(term.traces), haar);
  }
  return sum * tracelessness_;
}

const Series& GaugeFields::averageOfMatrices(Traces colourTraces, HaarAverages& haar) {
  std::sort(colourTraces.begin(), colourTraces.end());
  const int order = tracelessness_.order();
  const auto [entry, isNew] = knownAverages_.try_emplace(std::move(colourTraces), order);
  if (isNew) {
    const std::vector<std::int64_t>& weights = averages_.rowFor(entry->first, haar);
    for (const auto& [column, series] : matrices_) {
      entry->second.addMultiple(series, weights[column]);
    }
  }
  return entry->second;
}

} // namespace opbasis::count
