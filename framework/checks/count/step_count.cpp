#include "count/step_count.hpp"

namespace opbasis {

std::optional<Sizes> StepCount::sizes(const Problem& problem) {
  if (!whyNoCount(model_, problem, variant_.traces).empty()) {
    return std::nullopt;
  }
  Problem anyDimension = problem;
  anyDimension.units = 0;
  for (const auto& [known, sizes] : known_) {
    if (known == anyDimension && std::ssize(sizes) > problem.units) {
      return sizes[problem.units];
    }
  }
  Problem highest = problem;
  highest.units = std::max(highestUnits_, problem.units);
  while (!whyNoCount(model_, highest, variant_.traces).empty()) {
    --highest.units;
  }
  return known_.emplace_back(anyDimension, countOperators(model_, highest, variant_))
      .second[problem.units];
}

} // namespace opbasis
