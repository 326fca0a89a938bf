#include "count/count.hpp"

#include "count/currents.hpp"
#include "count/matter.hpp"
#include "count/scope.hpp"
#include "groups/symmetry.hpp"
#include "model/conjugacy.hpp"
#include "model/flavours.hpp"
#include "support/parallel.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace count {
namespace {

/// The gauge fields' share of a trace, which is the same for all elements with one motion.
struct GaugePart {
  /// All products of gluons, as U(Nc) matrices.
  std::vector<Summand> gluons;
  /// Divides out their trace, unless a photon takes its place.
  Series withoutTrace;
  /// The two, averaged with the colour traces of some quarks.
  std::map<std::vector<Trace>, Series> averages;
};

/// What one thread keeps from element to element.
struct Memory {
  HaarAverages haar;
  MassProducts masses;
  std::map<std::tuple<Motion, bool, Shell>, GaugePart> gauge;
};

/// The trace of one group element on the operators of each dimension.
class OperatorTrace {
public:
  /// Without `traces`, the number of flavours is generic whatever the model says.
  OperatorTrace(const Model& model, const Problem& problem, const Action& element,
                std::optional<MassTraces> traces, Memory& memory)
      : model_(model), problem_(problem), memory_(memory),
        g_(Element(model, element, problem.units)),
        matter_(traces && needsFixedFlavours(model, problem)
                    ? fixedFlavours(g_, problem, *traces, memory.haar)
                    : genericFlavours(g_, problem, memory.masses)) {}

  /// All gauge-invariant operators that hold a field.
  Series operators(Shell shell) {
    GaugePart& gauge = gaugePart(shell);
    Series sum(g_.order());
    for (Summand& matter : matter_->quarksAndMasses(shell)) {
      std::vector<Trace>& colour = matter.traces;
      std::sort(colour.begin(), colour.end());
      if (!gauge.averages.contains(colour)) {
        const Series average =
            matter_->spaces().average(colour, gauge.gluons, g_.order(), memory_.haar);
        gauge.averages.emplace(colour, average * gauge.withoutTrace);
      }
      sum += matter.series * gauge.averages.at(colour);
    }
    return problem_.flavourChange.empty() ? sum - matter_->massesAlone() : sum;
  }

  /// On-shell operators, for an action modulo total derivatives. Multiplying by det(1 − tR) gives
  /// the Euler characteristic of on-shell forms under d, so the closed forms that are not exact are
  /// put right.
  Series basis(const std::vector<ConservedCurrents>& currents) {
    if (problem_.target == Target::Field) {
      return operators(Shell::On);
    }
    const Element& g = g_[1];
    Series sum = operators(Shell::On) * g.determinant(problem_.integrated);
    const auto directions =
        static_cast<int>(std::count(problem_.integrated.begin(), problem_.integrated.end(), true));
    if (directions == 4) {
      for (const ConservedCurrents& each : currents) {
        sum += each.character(g) * matter_->tracesBeside(each.pair());
      }
    }
    if (!problem_.flavourChange.empty() || directions < 3) {
      return sum;
    }
    Series corrections = g.monomial(directions == 4 ? g.vectorCharacter() : 0, 5); // ∂μTμν
    if (model_.alphabet.hasPhoton()) {
      // The photon's field strength is a closed two-form, and the electric current is exact.
      const Number sign = g.conjugates() ? -1 : 1;
      const Number top = g.topCoefficient(problem_.integrated);
      corrections -= g.monomial(sign * (directions == 4 ? top + 1 : top), directions);
      corrections += g.monomial(directions == 4 ? sign * top * g.vectorCharacter() : 0, 3); // F∧dxμ
    }
    return sum + corrections * matter_->massesAlone();
  }

private:
  GaugePart& gaugePart(Shell shell) {
    const std::tuple key{Motion(model_.alphabet, g_[1].action()), g_[1].conjugates(), shell};
    if (const auto found = memory_.gauge.find(key); found != memory_.gauge.end()) {
      return found->second;
    }
    std::vector<Summand> logarithm;
    for (int k = 1; k * model_.alphabet.units(Symbol::F) <= g_.order(); ++k) {
      logarithm.push_back(
          {g_[k].fieldStrength(shell).stretched(k) * Number(Rational(1, k)),
           matter_->spaces().ofMatrix(colourSpace, colourSpace, k, g_[1].conjugates()).value(),
           {}});
    }
    const auto trace = [shell](const Element& h) { return h.fieldStrength(shell) * Number(-1); };
    const Series withoutTrace = model_.alphabet.hasPhoton()
                                    ? Series(g_.order(), 1)
                                    : g_.products(trace, model_.alphabet.units(Symbol::F));
    return memory_.gauge
        .emplace(key, GaugePart{exponential(logarithm, {}, g_.order()), withoutTrace, {}})
        .first->second;
  }

  const Model& model_;
  const Problem& problem_;
  Memory& memory_;
  Powers g_;
  std::unique_ptr<Matter> matter_;
};

std::vector<ConservedCurrents> conservedCurrents(const Model& model, const Problem& problem) {
  std::vector<ConservedCurrents> currents;
  if (problem.target == Target::Action && problem.flavourChange.size() == 1) {
    currents.emplace_back(model, problem.flavourChange[0], problem.units);
  } else if (problem.target == Target::Action && problem.flavourChange.empty()) {
    for (int f = 0; f < model.alphabet.flavourCount(); ++f) {
      currents.emplace_back(model, FlavourPair(f, f), problem.units);
    }
  }
  return currents;
}

std::int64_t wholeNumber(const Number& value) {
  const auto whole = value.real().toInteger();
  if (value.real() > Count::most) {
    throw InputError("there are " + value.real().text() +
                     " operators, and a result can hold no size above 2^63");
  }
  if (!whole || *whole < 0 || !value.imaginary().isZero()) {
    throw std::logic_error("the count gave " + value.text() + ", which is no number of operators");
  }
  return *whole;
}

} // namespace
} // namespace count

namespace {

/// Elements, with the weights under which their traces add up to the number of operators. They
/// keep the flavour change, or with `inAnyOrder` keep it up to a Fierz transformation.
std::vector<std::pair<Action, Number>> weightedElements(const Model& model, const Problem& problem,
                                                        bool inAnyOrder) {
  const auto keeps = [&](const Action& g) {
    const Pairing image = imageOfPairs(model.alphabet, g, problem.flavourChange);
    return inAnyOrder ? netFlavours(image) == netFlavours(problem.flavourChange)
                      : image == problem.flavourChange;
  };
  if (problem.irrep) {
    const Symmetry symmetry(model, problem.irrep->group);
    return Multiplets(symmetry, *problem.irrep).weights(keeps);
  }
  const std::vector<ConjugacyClass> classes = conjugacyClasses(model.group, keeps);
  std::int64_t order = 0;
  for (const ConjugacyClass& each : classes) {
    order += each.size;
  }
  std::vector<std::pair<Action, Number>> weighted;
  weighted.reserve(classes.size());
  for (const auto& [element, size] : classes) {
    weighted.emplace_back(element, Number(Rational(size, order)) * element.target().inverse());
  }
  return weighted;
}

Count offShellSize(const Model& model, const Problem& problem,
                   const std::vector<std::pair<Action, Number>>& elements) {
  count::Memory memory;
  Number sum;
  for (const auto& [element, weight] : elements) {
    count::OperatorTrace trace(model, problem, element, std::nullopt, memory);
    sum += trace.operators(count::Shell::Off)[problem.units] * weight;
  }
  // Outside the scope of the count, the sum need not be whole.
  const auto numerator = sum.real().numerator().toInteger();
  const auto denominator = sum.real().denominator().toInteger();
  return numerator && denominator ? std::max<std::int64_t>(*numerator / *denominator, 0)
                                  : Count::most;
}

} // namespace

Count roughSize(const Model& model, const Problem& problem) {
  return offShellSize(model, problem, weightedElements(model, problem, false));
}

Count sizeWithoutSymmetry(const Model& model, const Problem& problem) {
  return offShellSize(model, problem, {{Action(model.alphabet), 1}});
}

std::vector<Sizes> countOperators(const Model& model, const Problem& problem,
                                  const CountVariant& variant) {
  using namespace count;
  std::vector<std::pair<Action, Number>> elements =
      weightedElements(model, problem, needsFixedFlavours(model, problem));
  for (auto& [element, weight] : elements) {
    weight *= variant.factor ? variant.factor(element) : 1;
  }
  const std::vector<ConservedCurrents> currents = conservedCurrents(model, problem);
  PerThread<Memory> memory;
  Series onShell(problem.units);
  Series offShell(problem.units);
  inOrder<std::pair<Series, Series>>(
      elements.size(), 4,
      [&](std::size_t k) {
        OperatorTrace trace(model, problem, elements[k].first, variant.traces, memory.local());
        return std::pair(trace.basis(currents), trace.operators(Shell::Off));
      },
      [&](std::size_t k, const std::pair<Series, Series>& traces) {
        onShell += traces.first * elements[k].second;
        offShell += traces.second * elements[k].second;
      });
  std::vector<Sizes> sizes;
  for (int units = 0; units <= problem.units; ++units) {
    sizes.push_back({wholeNumber(onShell[units]), wholeNumber(offShell[units])});
  }
  return sizes;
}

} // namespace opbasis
