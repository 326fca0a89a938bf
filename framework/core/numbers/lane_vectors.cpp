#include "numbers/lane_vectors.hpp"

#include "numbers/lane_units.hpp"

namespace opbasis {

void LaneVectors::makeRoom(int level, std::size_t columns) {
  Level& own = levels_[level];
  if (columns > own.sums.size()) {
    own.touched.resize((columns + 63) / 64);
    own.sums.resize(own.touched.size() * 64);
  }
}

void LaneVectors::load(std::span<SparseVector<Residue>* const> vectors) {
  for (std::size_t lane = 0; lane < vectors.size(); ++lane) {
    for (const auto& [column, value] : *vectors[lane]) {
      makeRoom(column.level(), column.index() + 1);
      Level& level = levels_[column.level()];
      level.sums[column.index()].sums[LaneSums::placeOf(lane)] = value.value();
      level.touched[column.index() / 64] |= std::uint64_t{1} << column.index() % 64;
    }
  }
}

template <class Unit>
void LaneVectors::subtract(const SparseVector<Residue>& row, const Lanes& times) {
  Lanes factors;
  std::ranges::transform(times, factors.begin(), std::negate());
  const Entry<Residue>* const end = row.data() + row.size();
  for (const Entry<Residue>* entry = row.data(); entry != end;) {
    const Column lowest(entry->column.level(), 0);
    LaneSums* const sums = levels_[lowest.level()].sums.data();
    std::uint64_t* const touched = levels_[lowest.level()].touched.data();
    for (; entry != end && entry->column >= lowest; ++entry) {
      const std::uint32_t index = entry->column.index();
      Unit::addProducts(sums[index], factors, entry->value);
      touched[index / 64] |= std::uint64_t{1} << index % 64;
    }
  }
}

std::size_t LaneVectors::reduce(std::span<SparseVector<Residue>* const> vectors,
                                const RowsByColumn& rows) {
  load(vectors);
  rest_.clear();
  std::size_t work = 0;
  withLaneUnit([&]<class Unit>(Unit /*unit*/) {
    for (int level = Column::levels - 1; level >= 0; --level) {
      forEachBitDownwards(levels_[level].touched, [&](std::uint32_t index) {
        Entry<Lanes> entry{{level, index}, {}};
        Unit::reduce(levels_[level].sums[index], entry.value);
        levels_[level].sums[index] = {};
        if (entry.value.isZero()) {
          return;
        }
        if (const SparseVector<Residue>* row = rows.valueOr(entry.column, nullptr)) {
          subtract<Unit>(*row, entry.value);
          work += row->size() + 1;
        } else {
          rest_.push_back(entry);
        }
      });
    }
  });
  return work;
}

void LaneVectors::reduceByEachOther() {
  for (std::size_t pivot = 0; pivot < laneCount; ++pivot) {
    const auto highest = std::ranges::find_if(
        rest_, [pivot](const Entry<Lanes>& entry) { return !entry.value[pivot].isZero(); });
    if (highest == rest_.end()) {
      continue;
    }
    const Residue inverse = highest->value[pivot].inverse();
    Lanes factors;
    factors[pivot] = inverse - 1;
    for (std::size_t later = pivot + 1; later < laneCount; ++later) {
      factors[later] = -highest->value[later] * inverse;
    }
    withLaneUnit([&, entries = std::span(highest, rest_.end())](auto unit) {
      for (Entry<Lanes>& entry : entries) {
        if (!entry.value[pivot].isZero()) {
          LaneSums sums;
          unit.addProducts(sums, entry.value, Residue(1));
          unit.addProducts(sums, factors, entry.value[pivot]);
          unit.reduce(sums, entry.value);
        }
      }
    });
  }
}

void LaneVectors::store(std::span<SparseVector<Residue>* const> vectors) const {
  for (std::size_t lane = 0; lane < vectors.size(); ++lane) {
    SparseVector<Residue>& vector = *vectors[lane];
    vector.resize(rest_.size() + 1);
    std::size_t size = 0;
    for (const auto& [column, values] : rest_) {
      vector[size] = {column, values[lane]};
      size += values[lane].isZero() ? 0 : 1;
    }
    vector.resize(size);
  }
}

} // namespace opbasis
