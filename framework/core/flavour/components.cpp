// The terms of one weight ν are taken apart an irrep at a time.
//
// 1. Raising them as far as they go gives a highest weight v of some irrep that they hold.
// 2. Products Lₖ are chosen that lead from v to a basis of that irrep's members of weight ν.
// 3. With the Gram matrix Lₖ†Lₗ v = Gₖₗ v, the highest-weight part of Lₖ†O is Σₗ Gₖₗ hₗ. This is
//    solved for the hₗ, and Σₗ Lₗhₗ is taken away from O.
#include "flavour/components.hpp"

#include "terms/formal_span.hpp"

namespace opbasis {
namespace {

using Steps = std::vector<Ladder>;

Operator lowered(const Alphabet& alphabet, const Steps& steps, Operator op) {
  for (const Ladder step : steps) {
    op = applyLadder(alphabet, step, op);
  }
  return op;
}

/// The adjoint of `lowered`.
Operator raised(const Alphabet& alphabet, const Steps& steps, Operator op) {
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    op = applyLadder(alphabet, {step->to, step->from}, op);
  }
  return op;
}

/// Step 1. The unitary groups commute, so they can be taken in turn.
Operator raisedToTop(const Alphabet& alphabet, Operator op) {
  for (const UnitaryGroup& group : unitaryGroups(alphabet)) {
    for (std::size_t k = 1; k < group.slots.size(); ++k) {
      if (Operator higher = applyLadder(alphabet, {group.slots[k], group.slots[k - 1]}, op);
          !higher.isZero()) {
        op = std::move(higher);
        k = 0;
      }
    }
  }
  return op;
}

/// Step 2 within one unitary group. Each step turns a flavour into the next.
std::vector<Steps> waysDown(const Alphabet& alphabet, const UnitaryGroup& group,
                            const Operator& top, const Weight& goal) {
  std::vector<std::pair<Steps, Operator>> reached{{{}, top}};
  std::vector<Steps> ways;
  FormalSpan span;
  for (std::size_t next = 0; next < reached.size(); ++next) {
    const auto [steps, member] = reached[next];
    const Weight weight = weightOf(alphabet, member.begin()->first);
    if (group.entriesOf(weight) == group.entriesOf(goal)) {
      ways.push_back(steps);
    }
    // How many quarks must still move past each place.
    int surplus = 0;
    for (std::size_t k = 0; k + 1 < group.slots.size(); ++k) {
      const Ladder step{group.slots[k], group.slots[k + 1]};
      surplus += weight[step.from] - goal[step.from];
      Operator lower = surplus > 0 ? applyLadder(alphabet, step, member) : Operator();
      if (!span.add(lower)) {
        reached.emplace_back(steps, std::move(lower)).first.push_back(step);
      }
    }
  }
  return ways;
}

/// Step 2.
std::vector<Steps> waysDown(const Alphabet& alphabet, const Operator& top, const Weight& goal) {
  std::vector<Steps> ways{{}};
  for (const UnitaryGroup& group : unitaryGroups(alphabet)) {
    std::vector<Steps> longer;
    for (const Steps& within : waysDown(alphabet, group, top, goal)) {
      for (Steps way : ways) {
        way.insert(way.end(), within.begin(), within.end());
        longer.push_back(std::move(way));
      }
    }
    ways = std::move(longer);
  }
  return ways;
}

/// Step 3.
std::vector<Operator> highestWeightsIn(const Alphabet& alphabet, const Operator& op,
                                       const Operator& top, const std::vector<Steps>& ways) {
  LinearSpan columnsOfGram;
  for (const Steps& way : ways) {
    const Operator member = lowered(alphabet, way, top);
    Coefficients column;
    for (std::size_t k = 0; k < ways.size(); ++k) {
      if (const std::optional<Number> entry = raised(alphabet, ways[k], member).ratioTo(top)) {
        column[k] = *entry;
      }
    }
    columnsOfGram.add(vectorOf(column));
  }

  std::vector<Operator> highest(ways.size());
  for (std::size_t k = 0; k < ways.size(); ++k) {
    const Operator overlap = highestWeightPart(alphabet, raised(alphabet, ways[k], op));
    const Coefficients columnOfInverse = columnsOfGram.coefficients(vectorOf({{k, 1}})).value();
    for (const auto& [l, entry] : columnOfInverse) {
      highest[l].add(overlap, entry);
    }
  }
  return highest;
}

} // namespace

std::map<Descent, Operator> flavourComponents(const Alphabet& alphabet, const Operator& op) {
  std::map<Weight, Operator> byWeight;
  for (const auto& [term, coefficient] : op) {
    byWeight[weightOf(alphabet, term)].add(term, coefficient);
  }

  std::map<Descent, Operator> components;
  for (auto& [weight, rest] : byWeight) {
    while (!rest.isZero()) {
      const Operator top = raisedToTop(alphabet, rest);
      const Weight irrep = irrepOf(alphabet, weightOf(alphabet, top.begin()->first));
      const std::vector<Steps> ways = waysDown(alphabet, top, weight);
      const std::vector<Operator> highest = highestWeightsIn(alphabet, rest, top, ways);
      for (std::size_t k = 0; k < ways.size(); ++k) {
        rest.add(lowered(alphabet, ways[k], highest[k]), -1);
        components[{irrep, ways[k]}].add(highest[k], 1);
      }
    }
  }
  std::erase_if(components, [](const auto& entry) { return entry.second.isZero(); });
  return components;
}

} // namespace opbasis
