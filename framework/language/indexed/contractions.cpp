#include "indexed/contractions.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace {

/// Calls `visit()` for each way to pair off the slots that still hold a value, equal with equal, so
/// that `unpaired` are left over.
void pairOff(std::span<int* const> slots, int variable, int unpaired,
             const std::function<void()>& visit) {
  const auto first =
      std::find_if(slots.begin(), slots.end(), [](const int* slot) { return *slot < firstGreek; });
  if (first == slots.end()) {
    if (unpaired == 0) {
      visit();
    }
    return;
  }
  const int value = **first;
  const std::span<int* const> later(first + 1, slots.end());
  for (int* second : later) {
    if (*second == value) {
      **first = *second = variable;
      pairOff(later, variable + 1, unpaired, visit);
      **first = *second = value;
    }
  }
  if (unpaired > 0) {
    pairOff(later, variable, unpaired - 1, visit);
  }
}

/// The same after giving one slot of each value, from `value` on, to the ε. One index of that can
/// keep its value instead, and counts as unpaired.
void withEpsilon(std::span<int* const> slots, std::vector<int>& epsilon, int value, int unpaired,
                 const std::function<void()>& visit) {
  if (value == 4) {
    pairOff(slots, firstGreek + 4, unpaired, visit);
    return;
  }
  for (int* slot : slots) {
    if (*slot == value) {
      *slot = epsilon[value];
      withEpsilon(slots, epsilon, value + 1, unpaired, visit);
      *slot = value;
    }
  }
  if (unpaired > 0 && std::ranges::min(epsilon) >= firstGreek) {
    epsilon[value] = value;
    withEpsilon(slots, epsilon, value + 1, unpaired - 1, visit);
    epsilon[value] = firstGreek + value;
  }
}

std::vector<int*> slotsOf(IndexedTerm& term) {
  std::vector<int*> slots;
  for (IndexedLetter& each : term.letters) {
    for (int& index : each.components.indices) {
      if (hasDirectionsOfSpace(each)) {
        slots.push_back(&index);
      }
    }
  }
  return slots;
}

} // namespace

bool Contractions::canPairAll(const Term& term) const {
  IndexedTerm indexed(alphabet_, term);
  return std::ssize(slotsOf(indexed)) <= mostDirections;
}

std::vector<IndexedTerm> Contractions::through(const Term& term, int unpaired) {
  IndexedTerm indexed(alphabet_, term);
  const std::vector<int*> slots = slotsOf(indexed);
  std::vector<IndexedTerm> found;
  const auto keep = [&] {
    if (seen_.insert(keyOf(indexed)).second) {
      found.push_back(indexed);
    }
  };
  if (slots.size() > 2 * (firstLatin - firstGreek) - 4) {
    throw InputError("continuum: a term has too many indices to contract");
  }
  pairOff(slots, firstGreek, unpaired, keep);
  indexed.epsilon = {firstGreek, firstGreek + 1, firstGreek + 2, firstGreek + 3};
  withEpsilon(slots, indexed.epsilon, 0, unpaired, keep);
  return found;
}

} // namespace opbasis
