#include "groups/finite_group.hpp"

#include "support/text.hpp"

#include <opbasis/error.hpp>

#include <absl/container/flat_hash_map.h>

namespace opbasis {

FiniteGroup::FiniteGroup(const Alphabet& alphabet, std::vector<Generator> generators)
    : generators_(std::move(generators)), elements_{Action(alphabet)}, lifts_(1), words_(1),
      timesGenerator_(generators_.size()) {
  for (Generator& generator : generators_) {
    generator.action.setTarget({});
  }
  absl::flat_hash_map<std::pair<Action, bool>, int> numbers{{{elements_[0], true}, 0}};
  for (int element = 0; element < order(); ++element) {
    for (int k = 0; k < std::ssize(generators_); ++k) {
      const SpinLift lift = isDouble() ? lifts_[element].then(*generators_[k].lift) : SpinLift();
      const auto [entry, isNew] = numbers.try_emplace(
          {elements_[element].then(generators_[k].action), lift.isPositive()}, order());
      if (isNew) {
        elements_.push_back(entry->first.first);
        lifts_.push_back(lift);
        words_.push_back(words_[element]);
        words_.back().push_back(k);
      }
      timesGenerator_[k].push_back(entry->second);
    }
    if (order() > mostElements) {
      throw InputError("representations are limited to groups of " + std::to_string(mostElements) +
                       " elements");
    }
  }
  for (int element = 0; element < order(); ++element) {
    const Action inverse = elements_[element].inverse();
    const auto positive = numbers.find({inverse, true});
    const bool isInverse = positive != numbers.end() && multiply(positive->second, element) == 0;
    inverses_.push_back(isInverse ? positive->second : numbers.at({inverse, false}));
    motions_.emplace_back(alphabet, elements_[element]);
  }
  findClasses();
}

void FiniteGroup::findClasses() {
  classOf_.assign(order(), -1);
  for (int first = 0; first < order(); ++first) {
    if (classOf_[first] >= 0) {
      continue;
    }
    classOf_[first] = static_cast<int>(classes_.size());
    std::vector<int>& members = classes_.emplace_back(1, first);
    for (std::size_t next = 0; next < members.size(); ++next) {
      for (const std::vector<int>& times : timesGenerator_) {
        const int conjugate = times[inverse(times[inverse(members[next])])];
        if (std::exchange(classOf_[conjugate], classOf_[first]) < 0) {
          members.push_back(conjugate);
        }
      }
    }
  }
}

bool FiniteGroup::contains(Action action, const SpinLift& lift) const {
  action.setTarget({});
  for (int element = 0; element < order(); ++element) {
    if (elements_[element] == action && lifts_[element] == lift) {
      return true;
    }
  }
  return false;
}

std::string FiniteGroup::name(int element) const {
  std::vector<std::string> names;
  for (const int k : words_[element]) {
    names.insert(names.begin(), generators_[k].name);
  }
  return names.empty() ? "1" : join(names, "*");
}

Generator FiniteGroup::asGenerator(int element) const {
  const std::vector<int>& word = words_[element];
  const bool isProduct = word.size() > 1 || (word.size() == 1 && generators_[word[0]].isProduct);
  return {name(element), action(element), isProduct,
          isDouble() ? std::optional(lift(element)) : std::nullopt};
}

int FiniteGroup::multiply(int a, int b) const {
  for (const int k : words_[a]) {
    b = timesGenerator_[k][b];
  }
  return b;
}

} // namespace opbasis
