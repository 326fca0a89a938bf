#include "numbers/lane_vectors.hpp"

#include "numbers/lane_units.hpp"

namespace opbasis {

LaneVectors::Summand LaneVectors::summandOf(const SparseVector<Residue>& vector,
                                            const Lanes& factors) {
  factors_.push_back(factors);
  return {vector.data(), vector.data() + vector.size(), factors_.size() - 1};
}

/// Asks the memory for its next entries, before they are needed.
void LaneVectors::fetch(const Summand& summand) {
  constexpr std::ptrdiff_t entriesALine = 8;
  for (std::ptrdiff_t line = 0; line < 6; ++line) {
    __builtin_prefetch(summand.next + std::min(line * entriesALine, summand.end - summand.next));
  }
}

void LaneVectors::wait(const Summand& summand) {
  if (summand.next != summand.end) {
    const Column column = summand.next->column;
    Tile& tile = tiles_[{column.level(), column.index() / tileSize}];
    tile.waiting.push_back(summand);
    tile.places = std::max(tile.places, column.index() % tileSize + 1);
  }
}

template <class Unit>
void LaneVectors::addWithinTile(Summand summand, Column lowest) {
  const Lanes factors = factors_[summand.factors];
  LaneSums* const sums = sums_.data();
  for (; summand.next != summand.end && summand.next->column >= lowest; ++summand.next) {
    const std::uint32_t place = summand.next->column.index() % tileSize;
    Unit::addProducts(sums[place], factors, summand.next->value);
    isTouched_[place] = true;
  }
  wait(summand);
}

template <class Unit>
void LaneVectors::reduceTile(Column lowest, std::uint32_t places, const RowsByColumn& rows) {
  sums_.resize(std::max<std::size_t>(sums_.size(), places));
  for (std::size_t k = 0; k < inHand_.size(); ++k) {
    constexpr std::size_t ahead = 3;
    fetch(inHand_[std::min(k + ahead, inHand_.size() - 1)]);
    addWithinTile<Unit>(inHand_[k], lowest);
  }
  for (std::uint32_t place = places; place-- > 0;) {
    if (!std::exchange(isTouched_[place], false)) {
      continue;
    }
    Entry<Lanes> entry{{lowest.level(), lowest.index() + place}, {}};
    Unit::reduce(sums_[place], entry.value);
    sums_[place] = {};
    if (entry.value.isZero()) {
      continue;
    }
    if (const SparseVector<Residue>* row = rows.valueOr(entry.column, nullptr)) {
      std::ranges::transform(entry.value, entry.value.begin(), std::negate());
      addWithinTile<Unit>(summandOf(*row, entry.value), lowest);
      work_ += row->size() + 1;
    } else {
      rest_.push_back(entry);
    }
  }
}

std::size_t LaneVectors::reduce(std::span<SparseVector<Residue>* const> vectors,
                                const RowsByColumn& rows) {
  factors_.clear();
  rest_.clear();
  work_ = 0;
  for (std::size_t lane = 0; lane < vectors.size(); ++lane) {
    Lanes inOwnLane;
    inOwnLane[lane] = 1;
    wait(summandOf(*vectors[lane], inOwnLane));
  }
  withLaneUnit([&]<class Unit>(Unit /*unit*/) {
    for (int level = Column::levels - 1; level >= 0; --level) {
      for (std::size_t number = tiles_.level(level).size(); number-- > 0;) {
        if (Tile& tile = tiles_.level(level)[number]; !tile.waiting.empty()) {
          inHand_.clear();
          std::swap(inHand_, tile.waiting);
          reduceTile<Unit>({level, number * tileSize}, std::exchange(tile.places, 0), rows);
        }
      }
    }
  });
  return work_;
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
