#pragma once

#include <opbasis/number.hpp>

#include <stdexcept>

namespace opbasis {

/// An average of characters over a group, which must be a whole number and not negative.
inline std::int64_t asMultiplicity(const Number& average) {
  const bool isReal = average.isGaussian() && average.imaginary().isZero();
  const std::optional<std::int64_t> whole = isReal ? average.real().toInteger() : std::nullopt;
  if (!whole || *whole < 0) {
    throw std::logic_error("a count from characters gives " + average.text());
  }
  return *whole;
}

} // namespace opbasis
