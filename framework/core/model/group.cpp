#include "model/group.hpp"

#include "support/count.hpp"
#include "support/stopping.hpp"
#include "support/text.hpp"

#include <opbasis/error.hpp>

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

namespace opbasis {

Group::Group(const Alphabet& alphabet, std::vector<Generator> generators, std::int64_t orderLimit)
    : generators_(std::move(generators)) {
  if (close(alphabet, orderLimit)) {
    return;
  }
  // Drop every generator that the contradiction does not need.
  for (auto k = std::ssize(generators_) - 1; k >= 0; --k) {
    const Generator removed = generators_[k];
    generators_.erase(generators_.begin() + k);
    if (close(alphabet, orderLimit)) {
      generators_.insert(generators_.begin() + k, removed);
    }
  }
  std::vector<std::string> names;
  for (const Generator& generator : generators_) {
    names.push_back(generator.name + ": " + generator.action.target().text());
  }
  throw InputError("no operator can have the signs " + join(names, ", ") +
                   ", because a product of these changes nothing in this model and yet would have "
                   "a sign other than +; change a sign, or write x for one of them");
}

void Group::checkTableSize(std::int64_t elements, const Alphabet& alphabet,
                           std::int64_t orderLimit) {
  // At the default limit, the three copies that `close` needs take 100 MB.
  constexpr int entriesAnElement = 8;
  if (Count(elements) * alphabet.size() >
      Count(std::max(orderLimit, defaultOrderLimit)) * entriesAnElement) {
    throw InputError(
        "the symmetry group is too large for this model's " + std::to_string(alphabet.size()) +
        " letters, since its tables would have over " + std::to_string(entriesAnElement) +
        " entries for each element that the limit "
        "allows; --max-group-order raises the limit");
  }
}

/// Finds the cosets, and N from its Schreier generators. False if the targets are no character.
bool Group::close(const Alphabet& alphabet, std::int64_t orderLimit) {
  const Action identity(alphabet);
  cosets_ = diagonal_ = {identity};
  charges_.assign(alphabet.size(), {});
  targetCharge_ = {};
  absl::flat_hash_map<Action, Action> inverseOfCoset{{identity, identity}};
  absl::flat_hash_set<Action> inDiagonal{identity};
  const auto checkOrder = [&] {
    if (order() > orderLimit) {
      throw InputError("the symmetry group has more than " + std::to_string(orderLimit) +
                       " elements; --max-group-order raises the limit");
    }
    checkTableSize(std::ssize(cosets_) + std::ssize(diagonal_), alphabet, orderLimit);
  };
  const auto extendDiagonal = [&](const Action& element) {
    const std::size_t before = diagonal_.size();
    for (Action power = element; !inDiagonal.contains(power); power = power.then(element)) {
      for (std::size_t k = 0; k < before; ++k) {
        diagonal_.push_back(diagonal_[k].then(power));
        inDiagonal.insert(diagonal_.back());
        checkOrder();
      }
    }
    for (int letter = 0; letter < alphabet.size(); ++letter) {
      charges_[letter].append(element.phase(letter));
    }
    targetCharge_.append(element.target());
    if (diagonal_.size() > std::size_t{1} << unsigned{Charge::mostGenerators}) {
      throw InputError("the symmetry group has too many elements that are mere signs");
    }
  };
  for (std::size_t k = 0; k < cosets_.size(); ++k) {
    stopIfAsked();
    for (const Generator& generator : generators_) {
      const Action product = cosets_[k].then(generator.action);
      const auto [coset, isNew] = inverseOfCoset.try_emplace(product.withoutPhases());
      if (isNew) {
        coset->second = product.inverse();
        cosets_.push_back(product);
      } else if (const Action rest = product.then(coset->second); !inDiagonal.contains(rest)) {
        extendDiagonal(rest);
      }
      checkOrder();
    }
  }
  Action contradiction = identity;
  contradiction.setTarget(Phase::minus());
  return !inDiagonal.contains(contradiction);
}

bool Group::hasTargetCharge(const Alphabet& alphabet, const Term& term) const {
  Charge sum;
  for (const Letter letter : term) {
    sum = sum + charges_[alphabet.number(letter)];
  }
  return sum == targetCharge_;
}

} // namespace opbasis
