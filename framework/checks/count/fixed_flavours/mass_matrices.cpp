#include "count/fixed_flavours/mass_matrices.hpp"

#include "count/mass_factors.hpp"
#include "support/stopping.hpp"

namespace opbasis::count {
namespace {

/// The terms of the exponent up to t^highestPower.
std::vector<Summand> logarithmOfMassMatrices(Powers& powers, const FlavourSpaces& groups,
                                             const FlavourCycle& cycle, int highestPower) {
  const Element& g = powers.element();
  const int unitsOfMass = g.model().alphabet.units(Symbol::Mass);
  std::vector<Summand> logarithm;
  for (int k = 1; k * unitsOfMass <= highestPower; ++k) {
    const Phase phi = powers.power(k).image(Letter(Symbol::Mass)).phase;
    const Series series = bosonicLogarithmTerm(Series(g.order(), phi, unitsOfMass), k);
    for (const int flavour : cycle) {
      for (const int chirality : groups.chiralities(flavour)) {
        const int rows = groups.space(flavour, chirality);
        const int columns = groups.space(flavour, -chirality);
        if (std::optional<Traces> traces = groups.spaces().traceOnMatrices(rows, columns, k)) {
          logarithm.push_back({series, std::move(*traces)});
        }
      }
    }
  }
  return logarithm;
}

/// before · exp x, up to t^highestPower.
TracePolynomial timesExponential(const TracePolynomial& before, const Summand& x,
                                 const Spaces& spaces, int highestPower) {
  const std::vector<Summand> powersOfX = exponential({x}, {}, x.series.order());
  TracePolynomial product;
  for (const auto& [traces, series] : before.terms()) {
    stopIfAsked();
    for (const Summand& power : powersOfX) {
      if (series.lowestPower() + power.series.lowestPower() <= highestPower) {
        product.add(spaces.simplified(productOf(traces, power.traces)), series * power.series);
      }
    }
  }
  return product;
}

std::vector<Summand> productsOfMassMatrices(Powers& powers, const FlavourSpaces& groups,
                                            const FlavourCycle& cycle) {
  const Element& g = powers.element();
  TracePolynomial product(g.one());
  if (massesAreNumbers(g.model())) {
    return product.summands();
  }
  // One factor at a time, so that equal traces are collected before they multiply further.
  const Alphabet& alphabet = g.model().alphabet;
  const int highestPower =
      g.order() - (alphabet.hasFlavourGroups() ? 0 : alphabet.units(Symbol::Antiquark));
  for (const Summand& x : logarithmOfMassMatrices(powers, groups, cycle, highestPower)) {
    product = timesExponential(product, x, groups.spaces(), highestPower);
  }
  return product.summands();
}

} // namespace

MassMatrices::MassMatrices(Powers& powers, const FlavourSpaces& groups, Spaces spaces,
                           const FlavourCycle& cycle)
    : spaces_(std::move(spaces)), terms_(productsOfMassMatrices(powers, groups, cycle)),
      knownAverages_(powers.element().order() + 1) {}

const Series& MassMatrices::averageWith(const Traces& flavourTraces, int highestPower,
                                        HaarAverages& haar) {
  const int order = terms_[0].series.order();
  const auto [entry, isNew] =
      knownAverages_[highestPower].try_emplace(spaces_.simplified(flavourTraces), order);
  if (!isNew) {
    return entry->second;
  }
  stopIfAsked();
  for (const Summand& term : terms_) {
    if (term.series.lowestPower() <= highestPower) {
      const std::int64_t weight = spaces_.average(productOf(entry->first, term.traces), haar);
      entry->second.addMultiple(term.series, weight);
    }
  }
  return entry->second;
}

} // namespace opbasis::count
