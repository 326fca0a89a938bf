#pragma once

#include <cstdint>
#include <map>
#include <string>

namespace opbasis::test {

struct RandomProblem {
  std::string model;
  /// The arguments of a basis step.
  std::string arguments;
  /// How many draws before it were refused, by their cause.
  std::map<std::string, int> refused = {};
};

/// Random fields, a random subgroup with random signs, and a random target. The count applies to
/// it, and it has from 1 to `mostOperators` operators off shell. A draw that is refused for any
/// but the causes that random choices are known to meet throws.
RandomProblem randomProblem(std::uint64_t seed, int mostOperators);

} // namespace opbasis::test
