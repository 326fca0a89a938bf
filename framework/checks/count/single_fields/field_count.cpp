#include "count/single_fields/field_count.hpp"

#include "count/multiplicity.hpp"
#include "count/single_fields/field_traces.hpp"
#include "support/parallel.hpp"

namespace opbasis {
namespace {

/// On shell, and off shell.
std::pair<Number, Number> fieldTracesOf(const FieldTheory& theory, const FieldProblem& problem,
                                        const FieldMove& g) {
  count::FieldTraces traces(theory, problem, g);
  std::pair<Number, Number> sums;
  for (const FlavourMember& member : problem.members) {
    const auto isKept = [&](const Weight& weight) { return g.imageOf(theory, weight) == weight; };
    if (!std::ranges::all_of(member, isKept)) {
      continue;
    }
    count::Series onShell = traces.onOperators(member, true);
    if (problem.target == Target::Action) {
      onShell =
          onShell * traces.determinant(1, problem.integrated) + traces.onConservationLaws(member);
    }
    sums.first += onShell[problem.halves];
    sums.second += traces.onOperators(member, false)[problem.halves];
  }
  return sums;
}

} // namespace

std::string whyNoFieldCount(const FieldTheory& theory, const FieldProblem& problem) {
  if (!theory.hasStaticQuarks() || !problem.dropsDerivative(0)) {
    return {};
  }
  int lightQuarks = 0;
  for (int slot = 0; slot < std::ssize(problem.weight()); ++slot) {
    lightQuarks += theory.isStatic(flavourOfSlot(slot)) ? 0 : problem.weight()[slot];
  }
  const bool hasStaticBaryons = problem.netQuarks() != 0 && lightQuarks == 0;
  if (hasStaticBaryons || problem.dimension() > 3 * theory.colours() + 1) {
    return "the count does not know the conservation laws of baryons of static quarks alone, "
           "which an action of this dimension can hold";
  }
  return {};
}

Sizes countFieldOperators(const FieldTheory& theory, const FieldProblem& problem,
                          const FieldSymmetry& symmetry) {
  const auto& weights = symmetry.weights();
  std::vector<std::pair<Number, Number>> traces(weights.size());
  parallelFor(weights.size(), [&](std::size_t k) {
    traces[k] = fieldTracesOf(theory, problem, symmetry.moves()[weights[k].first]);
  });
  Number onShell;
  Number offShell;
  for (std::size_t k = 0; k < weights.size(); ++k) {
    onShell += weights[k].second * traces[k].first;
    offShell += weights[k].second * traces[k].second;
  }
  return {asMultiplicity(onShell), asMultiplicity(offShell)};
}

} // namespace opbasis
