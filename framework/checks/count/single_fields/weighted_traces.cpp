#include "count/single_fields/weighted_traces.hpp"

#include "support/stopping.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace opbasis::count {
namespace {

Partition mergedPartitions(const Partition& a, const Partition& b) {
  Partition both;
  std::ranges::merge(a, b, std::back_inserter(both));
  return both;
}

} // namespace

WeightedTrace WeightedTrace::one() const {
  WeightedTrace unit = zero();
  unit.add({Weight(entries_)}, Series::one(order_));
  return unit;
}

void WeightedTrace::add(const Key& key, const Series& series) {
  const auto entry = terms_.try_emplace(key, order_).first;
  entry->second += series;
  if (entry->second.isZero()) {
    terms_.erase(entry);
  }
}

void WeightedTrace::add(const WeightedTrace& other, const Number& factor) {
  for (const auto& [key, series] : other.terms_) {
    add(key, series * factor);
  }
}

WeightedTrace WeightedTrace::times(const WeightedTrace& other) const {
  std::multimap<int, const decltype(terms_)::value_type*> byLowestPower;
  for (const auto& entry : other.terms_) {
    byLowestPower.emplace(entry.second.lowestPower(), &entry);
  }
  WeightedTrace product = zero();
  for (const auto& [left, ofLeft] : terms_) {
    stopIfAsked();
    for (const auto& [lowest, entry] : byLowestPower) {
      if (ofLeft.lowestPower() + lowest > order_) {
        break;
      }
      const auto& [right, ofRight] = *entry;
      Key key{left.weight, mergedPartitions(left.ofU, right.ofU),
              mergedPartitions(left.ofConjugate, right.ofConjugate)};
      std::ranges::transform(key.weight, right.weight, key.weight.begin(), std::plus());
      product.add(key, ofLeft * ofRight);
    }
  }
  return product;
}

WeightedTrace WeightedTrace::times(const Series& series) const {
  WeightedTrace product = zero();
  for (const auto& [key, own] : terms_) {
    product.add(key, own * series);
  }
  return product;
}

WeightedTrace WeightedTrace::exp(const std::function<int(const Weight&)>& highestPower) const {
  WeightedTrace product = one();
  for (const auto& [key, series] : terms_) {
    WeightedTrace term = zero();
    term.add(key, series);
    WeightedTrace factor = zero();
    WeightedTrace power = one();
    for (int n = 1; !power.terms_.empty(); ++n) {
      factor.add(power, 1);
      power = power.times(term).times(Series(order_, Rational(1, n), 0));
    }
    product = product.times(factor);
    std::erase_if(product.terms_, [&](const auto& each) {
      return each.second.lowestPower() > highestPower(each.first.weight);
    });
  }
  return product;
}

WeightedTrace WeightedTrace::timesWeylFactor(const Weight& root) const {
  WeightedTrace product = *this;
  for (const auto& [key, series] : terms_) {
    Key lowered = key;
    std::ranges::transform(key.weight, root, lowered.weight.begin(), std::minus());
    product.add(lowered, series * -1);
  }
  return product;
}

WeightedTrace WeightedTrace::coefficientOf(const Weight& wanted,
                                           const std::vector<int>& entries) const {
  WeightedTrace coefficient = zero();
  for (const auto& [key, series] : terms_) {
    Key rest = key;
    const auto takeOut = [&](int k) { return std::exchange(rest.weight[k], 0) == wanted[k]; };
    if (std::ranges::all_of(entries, takeOut)) {
      coefficient.add(rest, series);
    }
  }
  return coefficient;
}

Series WeightedTrace::onColourSinglets(int colours, int epsilons, HaarAverages& averages) const {
  Series sum(order_);
  for (const auto& [key, series] : terms_) {
    stopIfAsked();
    sum += series * (epsilons == 0 ? averages.plain(colours, key.ofU, key.ofConjugate)
                                   : averages.inIrrep.plain(std::vector(colours, epsilons), key.ofU,
                                                            key.ofConjugate));
  }
  return sum;
}

} // namespace opbasis::count
