#pragma once

#include "count/series.hpp"

#include <map>

namespace opbasis::count {

/// A series for each combination of spurion charges. The charges are added up without a modulus.
class ChargedSeries {
public:
  using Charges = std::vector<int>;

  ChargedSeries() = default;
  ChargedSeries(const Charges& charges, const Series& series) { add(charges, series); }

  auto begin() const { return parts_.begin(); }
  auto end() const { return parts_.end(); }

  void add(const Charges& charges, const Series& series) {
    if (series.isZero()) {
      return;
    }
    if (const auto part = parts_.try_emplace(charges, series.order()).first;
        (part->second += series).isZero()) {
      parts_.erase(part);
    }
  }

  friend ChargedSeries operator+(ChargedSeries a, const ChargedSeries& b) {
    for (const auto& [charges, series] : b) {
      a.add(charges, series);
    }
    return a;
  }

  friend ChargedSeries operator*(const ChargedSeries& a, const ChargedSeries& b) {
    ChargedSeries product;
    for (const auto& [chargesOfA, x] : a) {
      for (const auto& [chargesOfB, y] : b) {
        product.add(sum(chargesOfA, chargesOfB), x * y);
      }
    }
    return product;
  }

  /// This series divided by 1 − s, for an s without a constant term.
  ChargedSeries overOneMinus(const ChargedSeries& s) const {
    ChargedSeries result;
    for (ChargedSeries power = *this; !power.parts_.empty(); power = power * s) {
      for (const auto& [charges, series] : power) {
        result.add(charges, series);
      }
    }
    return result;
  }

  static Charges sum(Charges a, const Charges& b) {
    for (std::size_t k = 0; k < a.size(); ++k) {
      a[k] += b[k];
    }
    return a;
  }

private:
  std::map<Charges, Series> parts_;
};

} // namespace opbasis::count
