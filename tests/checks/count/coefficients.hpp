#pragma once

#include "count/series.hpp"

#include <stdexcept>

namespace opbasis::test {

using Integers = std::vector<std::int64_t>;

/// Those of t⁰, t¹, … up to the order. Throws unless all are whole.
inline Integers coefficientsOf(const count::Series& series) {
  Integers coefficients;
  for (int power = 0; power <= series.order(); ++power) {
    const Number coefficient = series[power];
    const std::optional<std::int64_t> whole = coefficient.real().toInteger();
    if (!whole || !coefficient.imaginary().isZero()) {
      throw std::logic_error("the coefficient " + coefficient.text() + " is not whole");
    }
    coefficients.push_back(*whole);
  }
  return coefficients;
}

} // namespace opbasis::test
