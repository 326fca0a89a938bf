#pragma once

#include "model/action.hpp"

#include <opbasis/transformation.hpp>

namespace opbasis {

/// What a transformation does to the four directions: a permutation with signs.
struct Motion {
  /// The identity.
  Motion() = default;
  Motion(std::array<int, 4> axes, std::array<int, 4> signs) : axis(axes), sign(signs) {}
  Motion(const Alphabet& alphabet, const Action& action);

  static Motion of(Reflection reflection);
  /// The quarter turn in this plane.
  static Motion of(Plane plane);

  /// This motion first, then `next`.
  Motion then(const Motion& next) const;

  bool isIdentity() const { return *this == Motion(); }
  bool fixes(const std::array<int, 4>& vector) const;
  bool permutesEvenly() const;
  int determinant() const;
  int trace() const;

  /// The image of a vector index, and of an antisymmetric pair of them.
  PhasedValue ofDirection(int mu) const { return {axis[mu], Phase::minusIf(sign[mu] < 0)}; }
  PhasedValue ofPlane(int plane) const;

  friend auto operator<=>(const Motion&, const Motion&) = default;

  /// Direction μ goes to sign[μ] times direction axis[μ].
  std::array<int, 4> axis{0, 1, 2, 3};
  std::array<int, 4> sign{1, 1, 1, 1};
};

} // namespace opbasis
