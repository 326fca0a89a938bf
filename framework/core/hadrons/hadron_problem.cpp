#include "hadrons/hadron_problem.hpp"

#include <set>

namespace opbasis {

Momentum HadronProblem::totalMomentum() const {
  Momentum total{};
  for (const Momentum& p : momenta) {
    total = {total[0] + p[0], total[1] + p[1], total[2] + p[2]};
  }
  return total;
}

bool HadronProblem::hasHalfIntegerSpin() const {
  bool isOdd = false;
  for (const int kind : kinds) {
    isOdd = isOdd != particles[kind].isFermion;
  }
  return isOdd;
}

std::vector<int> HadronProblem::possibleIsospins() const {
  std::set<int> sums{0};
  for (const int kind : kinds) {
    const int own = particles[kind].twiceIsospin;
    std::set<int> longer;
    for (const int before : sums) {
      for (int twice = std::abs(before - own); twice <= before + own; twice += 2) {
        longer.insert(twice);
      }
    }
    sums = std::move(longer);
  }
  return {sums.begin(), sums.end()};
}

std::vector<int> HadronProblem::listedIsospins() const {
  std::vector<int> listed = twiceIsospin ? std::vector{*twiceIsospin} : possibleIsospins();
  std::erase_if(listed, [this](int twice) { return twice < std::abs(twiceI3.value_or(0)); });
  return listed;
}

} // namespace opbasis
