// A sum Σ c(t) t, kept as a map from each term t to its coefficient c(t), which is never zero.
#pragma once

#include <opbasis/number.hpp>

#include <map>
#include <utility>

namespace opbasis {

template <class Key, class Order>
void addToSum(std::map<Key, Number, Order>& sum, Key term, const Number& coefficient) {
  const auto [entry, isNew] = sum.try_emplace(std::move(term), coefficient);
  if (!isNew) {
    entry->second += coefficient;
  }
  if (entry->second.isZero()) {
    sum.erase(entry);
  }
}

} // namespace opbasis
