// Sixteen residues side by side, to which the same is done. A processor's vector instructions take
// several of these lanes at once; lane_units.hpp has that arithmetic.
#pragma once

#include "numbers/residue.hpp"

namespace opbasis {

inline constexpr std::size_t laneCount = 16;

struct Lanes : std::array<Residue, laneCount> {
  Lanes() : std::array<Residue, laneCount>{} {}
  /// In every lane.
  Lanes(Residue value) { fill(value); }

  bool isZero() const {
    std::uint32_t any = 0;
    for (const Residue value : *this) {
      any |= value.value();
    }
    return any == 0;
  }

  Lanes& operator+=(const Lanes& other) {
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
      (*this)[lane] += other[lane];
    }
    return *this;
  }
};

Lanes operator*(const Lanes& a, const Lanes& b);

/// Most factors are signs, which need no multiplication.
inline Lanes operator*(Lanes a, Residue factor) {
  if (factor == -1) {
    for (Residue& value : a) {
      value = -value;
    }
    return a;
  }
  return factor == 1 ? a : a * Lanes(factor);
}

/// For code that takes both kinds of number. A single residue has only the lane 0.
inline Residue& inLane(Lanes& lanes, std::size_t lane) {
  return lanes[lane];
}
inline Residue& inLane(Residue& single, std::size_t /*lane*/) {
  return single;
}

/// Sums of products, each below 2⁶³ and not yet modulo the prime.
struct alignas(64) LaneSums {
  /// The even lanes come first.
  static constexpr std::size_t placeOf(std::size_t lane) {
    return lane % 2 * (laneCount / 2) + lane / 2;
  }

  std::array<std::uint64_t, laneCount> sums{};
};

} // namespace opbasis
