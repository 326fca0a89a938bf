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

/// The Murnaghan–Nakayama rule: tr Uᵏ · s_μ = Σ ± s_ν, over the diagrams ν that arise from μ when
/// one bead moves up by k to a free position. Each bead that it passes gives a factor −1.
HaarAverages::Characters HaarAverages::withFurtherCycle(const Characters& before, int length) {
  Characters after;
  for (const auto& [beads, character] : before) {
    for (Beads from = 1; from <= beads; from <<= 1U) {
      const Beads to = from << length;
      const bool canMove = (beads & from) != 0 && (beads & to) == 0;
      if (!canMove) {
        continue;
      }
      const Beads positionsBetween = to - 2 * from;
      const int beadsPassed = std::popcount(beads & positionsBetween);
      const int sign = beadsPassed % 2 == 0 ? 1 : -1;
      after[beads - from + to] += sign * character;
    }
  }
  return after;
}

const HaarAverages::Characters& HaarAverages::characters(int rows, Partition lambda) {
  std::sort(lambda.begin(), lambda.end());
  std::pair key(rows, std::move(lambda));
  if (const auto found = known_.find(key); found != known_.end()) {
    return found->second;
  }
  Characters result;
  if (key.second.empty()) {
    const Beads emptyDiagram = (Beads{1} << rows) - 1;
    result[emptyDiagram] = 1;
  } else {
    const Partition allButLongest(key.second.begin(), key.second.end() - 1);
    result = withFurtherCycle(characters(rows, allButLongest), key.second.back());
  }
  return known_.emplace(std::move(key), std::move(result)).first->second;
}

std::int64_t HaarAverages::plain(int n, Partition ofU, Partition ofConjugate) {
  if (boxes(ofU) != boxes(ofConjugate)) {
    return 0;
  }
  const int rows = std::min(n, boxes(ofU)); // No diagram has more rows than boxes.
  const Characters& conjugateCharacters = characters(rows, std::move(ofConjugate));
  std::int64_t sum = 0;
  for (const auto& [diagram, character] : characters(rows, std::move(ofU))) {
    const auto conjugate = conjugateCharacters.find(diagram);
    if (conjugate != conjugateCharacters.end()) {
      sum += character * conjugate->second;
    }
  }
  return sum;
}

std::int64_t HaarAverages::twisted(int n, Partition ofProduct) {
  const int rows = std::min(n, boxes(ofProduct));
  std::int64_t sum = 0;
  for (const auto& [diagram, character] : characters(rows, std::move(ofProduct))) {
    sum += character;
  }
  return sum;
}

} // namespace opbasis::count
