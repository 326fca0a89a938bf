// Traces that still depend on the flavour and the colour matrix: sums of terms
//
//     s(t) · x^w · Π tr Uᵏ · Π tr Ūᵏ.
//
// The powers of t count halves of the mass dimension. By Weyl's formula, the trace on the highest
// weights λ is the coefficient of x^λ once this is multiplied by Π (1 − x^−α) over the positive
// roots.
#pragma once

#include "count/haar.hpp"
#include "count/series.hpp"
#include "model/flavour_target.hpp"

#include <functional>

namespace opbasis::count {

class WeightedTrace {
public:
  struct Key {
    Weight weight;
    Partition ofU = {};
    Partition ofConjugate = {};

    friend auto operator<=>(const Key&, const Key&) = default;
  };

  /// Zero, for weights with this many entries and series up to this order.
  WeightedTrace(std::size_t entries, int order) : entries_(entries), order_(order) {}
  WeightedTrace one() const;
  WeightedTrace zero() const { return {entries_, order_}; }

  void add(const Key& key, const Series& series);
  void add(const WeightedTrace& other, const Number& factor);
  WeightedTrace times(const WeightedTrace& other) const;
  WeightedTrace times(const Series& series) const;
  /// For one without a constant term. A term is left out if `highestPower` of its weight is below
  /// all its powers of t. That must hold for its multiples too.
  WeightedTrace exp(const std::function<int(const Weight&)>& highestPower) const;
  /// With the same highest power for all.
  WeightedTrace exp(int highestPower) const {
    return exp([highestPower](const Weight& /*weight*/) { return std::max(highestPower, 0); });
  }

  /// Times 1 − x^−root.
  WeightedTrace timesWeylFactor(const Weight& root) const;
  /// The terms that have the wanted weight in these entries, with 0 put there.
  WeightedTrace coefficientOf(const Weight& wanted, const std::vector<int>& entries) const;

  /// The trace on the singlets of SU(N) with this many ε's. It ignores the weights.
  Series onColourSinglets(int colours, int epsilons, HaarAverages& averages) const;

private:
  std::size_t entries_;
  int order_;
  std::map<Key, Series> terms_;
};

} // namespace opbasis::count
