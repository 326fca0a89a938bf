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

/// The same after giving one slot of each value, from `value` on, to the ε.
void withEpsilon(std::span<int* const> slots, int value, int unpaired,
                 const std::function<void()>& visit) {
  if (value == 4) {
    pairOff(slots, firstGreek + 4, unpaired, visit);
    return;
  }
  for (int* slot : slots) {
    if (*slot == value) {
      *slot = firstGreek + value;
      withEpsilon(slots, value + 1, unpaired, visit);
      *slot = value;
    }
  }
}

std::vector<int*> slotsOf(IndexedTerm& term) {
  std::vector<int*> slots;
  for (IndexedLetter& each : term.letters) {
    for (int& index : each.components.indices) {
      if (each.form == IndexForm::Tensor || each.letter.is(Symbol::Gamma)) {
        slots.push_back(&index);
      }
    }
  }
  return slots;
}

/// The same for terms that differ only in the names of their variables.
std::vector<int> keyOf(const IndexedTerm& term) {
  std::vector<int> key;
  std::map<int, int> names;
  for (const auto& [letter, form, components, isDual] : term.letters) {
    key.push_back(-1 -
                  static_cast<int>((components.indices.empty() ? letter : letter.shape()).code()));
    key.push_back(int{components.five});
    for (const int index : components.indices) {
      key.push_back(index < firstGreek
                        ? index
                        : names.emplace(index, firstGreek + names.size()).first->second);
    }
  }
  return key;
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
  withEpsilon(slots, 0, unpaired, keep);
  return found;
}

} // namespace opbasis
