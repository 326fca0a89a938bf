#include "count/haar.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace opbasis::count {
namespace {

int boxes(const Partition& partition) {
  return std::accumulate(partition.begin(), partition.end(), 0);
}

} // namespace

/// The Murnaghan–Nakayama rule: a part k moves one bead up by k, with a sign for each bead passed.
const HaarAverages::Characters& HaarAverages::characters(int rows, Partition lambda) {
  std::sort(lambda.begin(), lambda.end());
  if (const auto found = known_.find({rows, lambda}); found != known_.end()) {
    return found->second;
  }
  Characters result;
  if (lambda.empty()) {
    result[(std::uint64_t{1} << rows) - 1] = 1;
  } else {
    const int k = lambda.back();
    for (const auto& [beads, value] : characters(rows, {lambda.begin(), lambda.end() - 1})) {
      for (std::uint64_t rest = beads; rest != 0; rest &= rest - 1) {
        const std::uint64_t from = rest & ~(rest - 1);
        const std::uint64_t to = from << k;
        if ((beads & to) == 0) {
          result[beads ^ from ^ to] +=
              std::popcount(beads & (to - 2 * from)) % 2 == 0 ? value : -value;
        }
      }
    }
  }
  return known_[{rows, lambda}] = std::move(result);
}

std::int64_t HaarAverages::plain(int n, const Partition& ofU, const Partition& ofConjugate) {
  if (boxes(ofU) != boxes(ofConjugate)) {
    return 0;
  }
  const int rows = std::min(n, boxes(ofU));
  const Characters& other = characters(rows, ofConjugate);
  std::int64_t sum = 0;
  for (const auto& [diagram, value] : characters(rows, ofU)) {
    const auto found = other.find(diagram);
    sum += found == other.end() ? 0 : value * found->second;
  }
  return sum;
}

std::int64_t HaarAverages::twisted(int n, const Partition& ofProduct) {
  std::int64_t sum = 0;
  for (const auto& entry : characters(std::min(n, boxes(ofProduct)), ofProduct)) {
    sum += entry.second;
  }
  return sum;
}

} // namespace opbasis::count
