#include "numbers/solving/sparse_solver.hpp"

#include "numbers/lane_vectors.hpp"
#include "support/parallel.hpp"

namespace opbasis {
namespace {

std::vector<std::size_t> outsideOf(const Triangle& triangle, std::size_t count) {
  std::vector<bool> isInside(count);
  for (const std::size_t k : triangle.vectors) {
    isInside[k] = true;
  }
  std::vector<std::size_t> others;
  for (std::size_t k = 0; k < count; ++k) {
    if (!isInside[k]) {
      others.push_back(k);
    }
  }
  return others;
}

void subtract(std::span<std::vector<Residue>> levels, Residue factor,
              const SparseVector<Residue>& vector) {
  if (factor.isZero()) {
    return;
  }
  for (const auto& [column, value] : vector) {
    levels[column.level()][column.index()] -= factor * value;
  }
}

} // namespace

SparseSolver::SparseSolver(std::vector<SparseVector<Residue>> vectors)
    : vectors_(std::move(vectors)), triangle_(peel(vectors_)),
      others_(outsideOf(triangle_, vectors_.size())),
      rests_(triangle_.columnsAside, others_.size()) {
  parallelFor(vectors_.size(), [this](std::size_t k) { moveToPlaces(vectors_[k]); });
  for (const std::size_t k : triangle_.vectors) {
    SparseVector<Residue>& vector = vectors_[k];
    inversePivots_.push_back(vector[0].value.inverse());
    vector.erase(vector.begin());
    for (Entry<Residue>& entry : vector) {
      entry.value *= inversePivots_.back();
    }
  }
  findRests();
  rests_.decompose();
}

void SparseSolver::moveToPlaces(SparseVector<Residue>& vector) const {
  for (Entry<Residue>& entry : vector) {
    entry.column = triangle_.places.valueOr(entry.column, {}).value();
  }
  std::ranges::sort(vector, std::greater(), &Entry<Residue>::column);
}

void SparseSolver::findRests() {
  RowsByColumn rows;
  for (std::size_t pivot = 0; pivot < triangle_.vectors.size(); ++pivot) {
    rows[{Triangle::levelOfPivots, pivot}] = &vectors_[triangle_.vectors[pivot]];
  }
  PerThread<LaneVectors> lanes;
  parallelFor((others_.size() + laneCount - 1) / laneCount, [&](std::size_t group) {
    const std::size_t first = group * laneCount;
    std::vector<SparseVector<Residue>> rests(std::min(laneCount, others_.size() - first));
    std::vector<SparseVector<Residue>*> inLanes;
    for (std::size_t lane = 0; lane < rests.size(); ++lane) {
      rests[lane] = vectors_[others_[first + lane]];
      inLanes.push_back(&rests[lane]);
    }
    lanes.local().reduce(inLanes, rows);
    lanes.local().store(inLanes);
    for (std::size_t lane = 0; lane < rests.size(); ++lane) {
      for (const auto& [column, value] : rests[lane]) {
        rests_.set(column.index(), first + lane, value);
      }
    }
  });
}

std::vector<Residue> SparseSolver::removePivots(Dense& vector) const {
  std::vector<Residue> factors(triangle_.vectors.size());
  for (std::size_t pivot = factors.size(); pivot-- > 0;) {
    const Residue value = std::exchange(vector[Triangle::levelOfPivots][pivot], 0);
    subtract(vector, value, vectors_[triangle_.vectors[pivot]]);
    factors[pivot] = value * inversePivots_[pivot];
  }
  return factors;
}

std::optional<std::vector<Residue>> SparseSolver::solve(const SparseVector<Residue>& b) const {
  Dense left;
  left[Triangle::levelAside].resize(triangle_.columnsAside);
  left[Triangle::levelOfPivots].resize(triangle_.vectors.size());
  for (const auto& [column, value] : b) {
    const std::optional<Column> place = triangle_.places.valueOr(column, {});
    if (!place) {
      return std::nullopt;
    }
    left[place->level()][place->index()] = value;
  }

  std::vector<Residue> x(vectors_.size());
  Dense rest = left;
  removePivots(rest);
  const std::vector<Residue> ofOthers = rests_.solve(rest[Triangle::levelAside]);
  for (std::size_t k = 0; k < others_.size(); ++k) {
    x[others_[k]] = ofOthers[k];
    subtract(left, ofOthers[k], vectors_[others_[k]]);
  }

  const std::vector<Residue> ofTriangle = removePivots(left);
  for (std::size_t pivot = 0; pivot < ofTriangle.size(); ++pivot) {
    x[triangle_.vectors[pivot]] = ofTriangle[pivot];
  }
  const bool isSolved = std::ranges::all_of(left[Triangle::levelAside], &Residue::isZero);
  return isSolved ? std::optional(std::move(x)) : std::nullopt;
}

} // namespace opbasis
