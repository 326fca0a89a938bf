#include "count/count.hpp"

#include "count/all_rotations.hpp"
#include "count/operator_trace.hpp"
#include "count/scope.hpp"
#include "count/total_derivatives.hpp"
#include "flavour/problem_model.hpp"
#include "groups/symmetry.hpp"
#include "model/conjugacy.hpp"
#include "model/flavours.hpp"
#include "support/parallel.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace count {
namespace {

using WeightedElements = std::vector<WeightedElement>;

/// Whether g belongs to the subgroup that keeps the flavour change. A Fierz transformation pairs
/// the quarks anew, so with one it is enough that g keeps the net number of each flavour.
bool keepsFlavourChange(const Model& model, const Problem& problem, const Action& g,
                        bool withFierz) {
  const Pairing image = imageOfPairs(model.alphabet, g, problem.flavourChange);
  if (withFierz) {
    return netFlavours(image) == netFlavours(problem.flavourChange);
  }
  return image == problem.flavourChange;
}

/// Without an irrep, one g from each conjugacy class, with w = τ(g)* · (size of the class) / |Γ|.
WeightedElements weightedElements(const Model& model, const Problem& problem, bool withFierz) {
  const std::function<bool(const Action&)> inSubgroup = [&](const Action& g) {
    return keepsFlavourChange(model, problem, g, withFierz);
  };
  if (problem.irrep) {
    const Symmetry symmetry(model, problem.irrep->group);
    WeightedElements weighted;
    for (auto& [g, weight] : Multiplets(symmetry, *problem.irrep).weights(inSubgroup)) {
      weighted.push_back({std::move(g), std::move(weight)});
    }
    return weighted;
  }
  const std::vector<ConjugacyClass> classes = conjugacyClasses(model.group, inSubgroup);
  std::int64_t groupOrder = 0;
  for (const ConjugacyClass& each : classes) {
    groupOrder += each.size;
  }
  WeightedElements weighted(classes.size());
  for (std::size_t k = 0; k < classes.size(); ++k) {
    const Action& g = classes[k].element;
    const Number share = Rational(classes[k].size, groupOrder);
    weighted[k] = {g, share * g.target().inverse()};
  }
  return weighted;
}

/// Z(g; t) or N(t), for the two sizes of a basis.
struct BothShells {
  /// For an action, this is also modulo total derivatives.
  Series onShell;
  Series offShell;
};

std::unique_ptr<Matter> matterOf(Powers& powers, const Problem& problem, MassTraces massTraces,
                                 Memory& memory) {
  if (problem.flavour) {
    return groupedFlavours(powers, problem, memory);
  }
  if (needsFixedFlavours(powers.element().model(), problem)) {
    return fixedFlavours(powers, problem, massTraces, memory);
  }
  return genericFlavours(powers, problem, memory);
}

BothShells tracesOf(const Model& model, const Problem& problem, const WeightedElement& g,
                    MassTraces massTraces, const TotalDerivatives& totalDerivatives,
                    Memory& memory) {
  Powers powers(model, g.action, problem.units, g.turn);
  const std::unique_ptr<Matter> matter = matterOf(powers, problem, massTraces, memory);
  const Series onShell = traceOnOperators(powers, *matter, problem, Shell::On, memory);
  return {totalDerivatives.removeFrom(onShell, powers.element(), *matter),
          traceOnOperators(powers, *matter, problem, Shell::Off, memory)};
}

BothShells groupAverage(const Model& model, const Problem& problem, const CountVariant& variant) {
  const bool withFierz = problem.flavour || needsFixedFlavours(model, problem);
  WeightedElements elements = weightedElements(model, problem, withFierz);
  if (variant.factor) {
    for (WeightedElement& g : elements) {
      g.weight *= variant.factor(g.action);
    }
  }
  if (problem.underAllRotations) {
    elements = withAllRotations(model, problem.units, elements);
  }

  const TotalDerivatives totalDerivatives(model, problem);
  PerThread<Memory> memory;
  BothShells sum{Series(problem.units), Series(problem.units)};
  const auto computeTraces = [&](std::size_t k) {
    return tracesOf(model, problem, elements[k], variant.traces, totalDerivatives, memory.local());
  };
  const auto addTraces = [&](std::size_t k, const BothShells& traces) {
    const Number& weight = elements[k].weight;
    sum.onShell += traces.onShell * weight;
    sum.offShell += traces.offShell * weight;
  };
  constexpr std::size_t elementsInBatch = 4;
  inOrder<BothShells>(elements.size(), elementsInBatch, computeTraces, addTraces);
  return sum;
}

std::int64_t wholeNumber(const Number& value) {
  if (!value.isGaussian()) {
    throw std::logic_error("the count gave " + value.text() + ", which is no number of operators");
  }
  if (value.real() > Count::most) {
    throw InputError("there are " + value.real().text() +
                     " operators, and a result can hold no size above 2^63");
  }
  const std::optional<std::int64_t> whole = value.real().toInteger();
  if (!whole || *whole < 0 || !value.imaginary().isZero()) {
    throw std::logic_error("the count gave " + value.text() + ", which is no number of operators");
  }
  return *whole;
}

/// Σ w Z(g) at the problem's dimension: off shell, and for a generic number of flavours.
Count genericOffShellSize(const Model& model, const Problem& problem,
                          const WeightedElements& elements) {
  Memory memory;
  Number sum;
  for (const auto& [g, weight, turn] : elements) {
    Powers powers(model, g, problem.units);
    const std::unique_ptr<Matter> matter = genericFlavours(powers, problem, memory);
    const Series trace = traceOnOperators(powers, *matter, problem, Shell::Off, memory);
    sum += trace[problem.units] * weight;
  }
  // Outside the scope of the count, the sum need not be whole or positive.
  if (!sum.isGaussian()) {
    return Count::most;
  }
  const std::optional<std::int64_t> numerator = sum.real().numerator().toInteger();
  const std::optional<std::int64_t> denominator = sum.real().denominator().toInteger();
  if (!numerator || !denominator) {
    return Count::most;
  }
  return std::max<std::int64_t>(*numerator / *denominator, 0);
}

} // namespace
} // namespace count

std::vector<Sizes> countOperators(const Model& model, const Problem& problem,
                                  const CountVariant& variant) {
  const count::BothShells numbers =
      count::groupAverage(modelOfMultiplets(model, problem), problem, variant);
  std::vector<Sizes> sizes(problem.units + 1);
  for (int units = 0; units <= problem.units; ++units) {
    sizes[units].onShell = count::wholeNumber(numbers.onShell[units]);
    sizes[units].offShell = count::wholeNumber(numbers.offShell[units]);
  }
  return sizes;
}

Count roughSize(const Model& model, const Problem& problem) {
  const bool withFierz = false;
  return count::genericOffShellSize(model, problem,
                                    count::weightedElements(model, problem, withFierz));
}

Count sizeWithoutSymmetry(const Model& model, const Problem& problem) {
  const Action identity(model.alphabet);
  return count::genericOffShellSize(model, problem, {{identity, 1}});
}

} // namespace opbasis
