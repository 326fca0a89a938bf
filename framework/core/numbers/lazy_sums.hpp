// Many sums of products modulo the prime. Each is kept below 2⁶³, and is divided by the prime only
// when it is read.
#pragma once

#include "numbers/residue.hpp"
#include "numbers/sparse_vector.hpp"

#include <algorithm>

namespace opbasis {

/// sum + a·b, up to a multiple of the prime.
constexpr std::uint64_t addLazily(std::uint64_t sum, Residue a, Residue b) {
  constexpr std::uint64_t multipleOfPrime = std::uint64_t{Residue::prime} << 32U;
  sum += std::uint64_t{a.value()} * b.value();
  return std::min(sum, sum - multipleOfPrime);
}

class LazySums {
public:
  void makeRoom(std::size_t count) {
    if (count > sums_.size()) {
      touched_.resize((count + 63) / 64);
      sums_.resize(touched_.size() * 64);
    }
  }
  std::size_t size() const { return sums_.size(); }

  void add(std::uint32_t index, Residue a, Residue b) {
    sums_[index] = addLazily(sums_[index], a, b);
    touched_[index / 64] |= std::uint64_t{1} << index % 64;
  }

  /// Reads one and clears it.
  Residue take(std::uint32_t index) {
    touched_[index / 64] &= ~(std::uint64_t{1} << index % 64);
    return Residue::reduce(std::exchange(sums_[index], 0));
  }

  /// Calls `visit(index, value)` for the non-zero ones among the first `count`, the highest first,
  /// and clears them. It may add to lower ones.
  template <class Visit>
  void drain(std::size_t count, Visit visit) {
    for (std::size_t word = (count + 63) / 64; word-- > 0;) {
      while (touched_[word] != 0) {
        const auto index =
            static_cast<std::uint32_t>(word * 64 + std::bit_width(touched_[word]) - 1);
        if (const Residue value = take(index); !value.isZero()) {
          visit(index, value);
        }
      }
    }
  }

private:
  std::vector<std::uint64_t> sums_;
  /// A bit for each sum that has been added to.
  std::vector<std::uint64_t> touched_;
};

/// One such sum for each column.
class LazyVector {
public:
  LazySums& level(int number) { return levels_[number]; }

  /// As LazySums::drain, with a Column for the index.
  template <class Visit>
  void drain(Visit visit) {
    for (int number = Column::levels - 1; number >= 0; --number) {
      levels_[number].drain(levels_[number].size(), [&](std::uint32_t index, Residue value) {
        visit(Column(number, index), value);
      });
    }
  }

private:
  std::array<LazySums, Column::levels> levels_;
};

} // namespace opbasis
