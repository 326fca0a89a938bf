#include "indexed/find_contractions.hpp"

#include "indexed/contractions.hpp"

namespace opbasis {
namespace {

struct Subtraction {
  IndexedTerm sum;
  Operator components;
  /// How many terms are left without it.
  std::size_t left = 0;
};

/// Nothing, as soon as `rest` lacks clearly most of them.
std::optional<Operator> componentsIfPresent(const Alphabet& alphabet, const IndexedTerm& sum,
                                            const Operator& rest) {
  // The first components have coinciding indices, and those are the ones that can cancel.
  int credit = 8;
  Operator components;
  const bool arePresent = forEachComponent(alphabet, sum, [&](const Term& component, Phase phase) {
    components.add(component, phase);
    credit += rest.coefficient(component).isZero() ? -1 : 1;
    return credit > 0;
  });
  return arePresent ? std::optional(std::move(components)) : std::nullopt;
}

/// With the coefficient that takes `term` out of `rest`. Nothing if the sum does not fit.
std::optional<Subtraction> subtraction(const Alphabet& alphabet, IndexedTerm sum, const Term& term,
                                       const Operator& rest) {
  Operator components = componentsIfPresent(alphabet, sum, rest).value_or(Operator());
  if (components.coefficient(term).isZero()) {
    return std::nullopt;
  }
  sum.coefficient = rest.coefficient(term) / components.coefficient(term);
  std::size_t left = rest.size();
  for (const auto& [component, coefficient] : components) {
    const Number present = rest.coefficient(component);
    left += present.isZero() ? 1 : 0;
    left -= present == coefficient * sum.coefficient ? 1 : 0;
  }
  return Subtraction{std::move(sum), std::move(components), left};
}

/// The search ends at the first sum that is wholly a part of `rest`, since later ones are narrower.
std::optional<Subtraction> widestSumThrough(const Alphabet& alphabet, const Term& term,
                                            const Operator& rest) {
  Contractions contractions(alphabet);
  if (!contractions.canPairAll(term)) {
    return std::nullopt;
  }
  constexpr int mostTrials = 2000;
  int trials = 0;
  std::optional<Subtraction> best;
  for (int unpaired = 0; unpaired <= Contractions::mostDirections; ++unpaired) {
    for (const IndexedTerm& contraction : contractions.through(term, unpaired)) {
      for (IndexedTerm& sum : sumsAround(contraction)) {
        std::optional<Subtraction> next = subtraction(alphabet, std::move(sum), term, rest);
        const bool isPart = next && next->left + next->components.size() == rest.size();
        if (next && (!best || next->left < best->left)) {
          best = std::move(next);
        }
        if (isPart || ++trials == mostTrials) {
          return best;
        }
      }
    }
  }
  return best;
}

} // namespace

std::optional<std::vector<IndexedTerm>> findContractions(const Alphabet& alphabet, Operator op,
                                                         std::size_t most) {
  std::vector<IndexedTerm> sums;
  while (!op.isZero()) {
    const std::optional<Subtraction> next =
        sums.size() < most ? widestSumThrough(alphabet, finestTerm(alphabet, op), op)
                           : std::nullopt;
    if (!next) {
      return std::nullopt;
    }
    op.add(next->components, -next->sum.coefficient);
    sums.push_back(next->sum);
  }
  return sums;
}

} // namespace opbasis
