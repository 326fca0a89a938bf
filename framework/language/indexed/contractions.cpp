#include "indexed/contractions.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace {

/// Calls `visit()` for each way to pair off the slots that still hold a value, equal with equal.
void pairOff(const std::vector<int*>& slots, int variable, const std::function<void()>& visit) {
  const auto first =
      std::find_if(slots.begin(), slots.end(), [](const int* slot) { return *slot < firstGreek; });
  if (first == slots.end()) {
    visit();
    return;
  }
  const int value = **first;
  for (auto second = first + 1; second != slots.end(); ++second) {
    if (**second == value) {
      **first = **second = variable;
      pairOff(slots, variable + 1, visit);
      **first = **second = value;
    }
  }
}

/// The same after giving one slot of each value, from `value` on, to the ε.
void withEpsilon(const std::vector<int*>& slots, int value, const std::function<void()>& visit) {
  if (value == 4) {
    pairOff(slots, firstGreek + 4, visit);
    return;
  }
  for (int* slot : slots) {
    if (*slot == value) {
      *slot = firstGreek + value;
      withEpsilon(slots, value + 1, visit);
      *slot = value;
    }
  }
}

/// The same for terms that differ only in the names of their variables.
std::vector<int> keyOf(const IndexedTerm& term) {
  std::vector<int> key;
  std::map<int, int> names;
  for (const auto& [letter, form, components] : term.letters) {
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

std::vector<IndexedTerm> Contractions::through(const Term& term) {
  IndexedTerm indexed(alphabet_, term);
  std::vector<int*> slots;
  for (auto& [letter, form, components] : indexed.letters) {
    for (int& index : components.indices) {
      if (form == IndexForm::Tensor || letter.is(Symbol::Gamma)) {
        slots.push_back(&index);
      }
    }
  }
  std::vector<IndexedTerm> found;
  const auto keep = [&] {
    if (seen_.insert(keyOf(indexed)).second) {
      found.push_back(indexed);
    }
  };
  if (slots.size() > 2 * (firstLatin - firstGreek) - 4) {
    throw InputError("continuum: a term has too many indices to contract");
  }
  pairOff(slots, firstGreek, keep);
  indexed.epsilon = {firstGreek, firstGreek + 1, firstGreek + 2, firstGreek + 3};
  withEpsilon(slots, 0, keep);
  return found;
}

} // namespace opbasis
