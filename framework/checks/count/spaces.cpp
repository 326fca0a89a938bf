#include "count/spaces.hpp"

#include <algorithm>
#include <numeric>

namespace opbasis::count {

Spaces::Spaces(int colours, bool conjugates) : conjugates_(conjugates) {
  addGroup(colours, conjugates ? dual(colourSpace) : colourSpace);
}

void Spaces::addGroup(int size, int image) {
  sizes_.push_back(size);
  images_.push_back(image);
  images_.push_back(dual(image));
}

void Spaces::setIrrep(int space, std::vector<int> highestWeight) {
  if (highestWeight != std::vector<int>(highestWeight.size())) {
    irreps_[groupOf(space)] = std::move(highestWeight);
  }
}

bool Spaces::keepsIrreps() const {
  return std::all_of(irreps_.begin(), irreps_.end(), [this](const auto& entry) {
    const int imageSpace = images_[definingSpaceOf(entry.first)];
    std::vector<int> weight = entry.second;
    if (isDual(imageSpace)) {
      std::transform(entry.second.rbegin(), entry.second.rend(), weight.begin(), std::negate());
    }
    const auto there = irreps_.find(groupOf(imageSpace));
    return there != irreps_.end() && there->second == weight;
  });
}

int Spaces::netIndices() const {
  int net = 0;
  for (const auto& [group, weight] : irreps_) {
    net += std::accumulate(weight.begin(), weight.end(), 0);
  }
  return net;
}

int Spaces::image(int space, int power) const {
  for (int step = 0; step < power; ++step) {
    space = images_[space];
  }
  return space;
}

SpaceCycle Spaces::cycleOf(int space) const {
  SpaceCycle cycle{space, 1};
  for (int next = images_[space]; next != space; next = images_[next]) {
    cycle.first = std::min(cycle.first, next);
    ++cycle.length;
  }
  return cycle;
}

/// With A and B what g^power does to the two indices, X → A X Bᵀ has the trace tr A · tr B. An odd
/// power of charge conjugation exchanges the indices. X → A Xᵀ Bᵀ has the trace tr AB, and AB is
/// what twice that power does to the row index.
std::optional<Traces> Spaces::traceOnMatrices(int rowSpace, int columnSpace, int power) const {
  const int row = rowSpace;
  const int column = dual(columnSpace);
  const bool transposes = conjugates_ && power % 2 == 1;
  if (transposes && image(row, power) == column && image(column, power) == row) {
    return Traces{{row, 2 * power}};
  }
  if (!transposes && image(row, power) == row && image(column, power) == column) {
    return Traces{{row, power}, {column, power}};
  }
  return std::nullopt;
}

Traces Spaces::traceOnColourMatrices(int power) const {
  return traceOnMatrices(colourSpace, colourSpace, power).value();
}

/// Each trace moves to the first space of its cycle. For a group U(1), tr Uᵃ tr Ūᵇ = tr Uᵃ⁻ᵇ leaves
/// at most one trace, and UŪ = 1 leaves none on a cycle that holds its own duals.
Traces Spaces::simplified(const Traces& traces) const {
  Traces result;
  // For the groups U(1): the powers on a cycle less those on its dual, under the lower of the two.
  std::vector<int> netPowers(images_.size());
  for (const Trace& trace : traces) {
    const int cycle = cycleOf(trace.space).first;
    const int dualCycle = cycleOf(dual(trace.space)).first;
    if (sizes_[groupOf(trace.space)] > 1) {
      result.push_back({cycle, trace.power});
    } else if (cycle < dualCycle) {
      netPowers[cycle] += trace.power;
    } else if (dualCycle < cycle) {
      netPowers[dualCycle] -= trace.power;
    }
  }
  for (int space = 0; space < std::ssize(netPowers); ++space) {
    if (netPowers[space] > 0) {
      result.push_back({space, netPowers[space]});
    } else if (netPowers[space] < 0) {
      result.push_back({dual(space), -netPowers[space]});
    }
  }
  std::sort(result.begin(), result.end());
  return result;
}

std::int64_t Spaces::average(const Traces& traces, HaarAverages& haar) const {
  // The powers of V in the traces on each cycle, under its first space.
  std::vector<Partition> powers(images_.size());
  for (const Trace& trace : traces) {
    const SpaceCycle cycle = cycleOf(trace.space);
    powers[cycle.first].reserve(traces.size());
    powers[cycle.first].push_back(trace.power / cycle.length);
  }

  std::int64_t product = 1;
  for (int space = 0; space < std::ssize(images_) && product != 0; ++space) {
    const int dualCycle = cycleOf(dual(space)).first;
    // A cycle and its dual are averaged together, when the lowest of all their spaces comes up.
    const bool isLowest = cycleOf(space).first == space && space <= dualCycle;
    const bool hasTraces = !powers[space].empty() || !powers[dualCycle].empty();
    if (!isLowest) {
      continue;
    }
    if (const auto irrep = irreps_.find(groupOf(space)); irrep != irreps_.end()) {
      product *= dualCycle == space ? haar.inIrrep.twisted(irrep->second, std::move(powers[space]))
                                    : haar.inIrrep.plain(irrep->second, std::move(powers[space]),
                                                         std::move(powers[dualCycle]));
      continue;
    }
    if (!hasTraces) {
      continue;
    }
    const int size = sizes_[groupOf(space)];
    if (dualCycle == space) {
      product *= haar.twisted(size, std::move(powers[space]));
    } else {
      product *= haar.plain(size, std::move(powers[space]), std::move(powers[dualCycle]));
    }
  }
  return product;
}

} // namespace opbasis::count
