// Rough measures of how long a reduction takes, for the order of its parts and for the time left.
// No result depends on them. The unit is the time for the vector of one short operator.
//
// Making vectors takes a time in proportion to their number n, and twice as long for each field
// strength that they may gain. Elimination grows as n³, and takes over at some 10⁵ operators. The
// constants are rough guesses, from some parts of staggered quarks at dimension 12.
#pragma once

#include "reduction/part_of_list.hpp"

namespace opbasis {

inline double workOfVectors(const PartOfList& part) {
  constexpr int longest = 4;
  const int perOperator = 1 << std::min(part.truncation.mostSpareStrengths(), longest);
  return perOperator * static_cast<double>(part.positions.size());
}

/// That of eliminating so many operators, up to a factor that all components of a part share.
inline double weightOfComponent(std::size_t size) {
  constexpr double whereCubeTakesOver = 5e4;
  const auto n = static_cast<double>(size);
  return n * (1 + (n / whereCubeTakesOver) * (n / whereCubeTakesOver));
}

inline double workOf(const PartOfList& part) {
  constexpr double whereCubeTakesOver = 5e5;
  const double size = static_cast<double>(part.positions.size()) / whereCubeTakesOver;
  return workOfVectors(part) * (1.5 + size * size);
}

/// What an operator that comes in any order takes, beside one that comes in order.
inline constexpr double weightOfUnordered = 1. / 8;

} // namespace opbasis
