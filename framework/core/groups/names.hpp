#pragma once

// The usual names, derived from what the elements do to the directions. The rules are in
// docs/reference/representations.md.

#include "groups/characters.hpp"
#include "groups/spinor_irreps.hpp"

namespace opbasis {

/// The groups of motions whose irreps have usual names. Those of space can come with a reflection
/// of time.
enum class PointGroup { Hypercubic, CubicWithInversion, Cubic, WithMirrors, Trivial, Other };

struct NamedCharacter {
  std::string name;
  Character values;
  /// Whether it has a usual name, and whether that has a − for parity or for the reflection of
  /// time.
  bool hasUsualName = false;
  bool isOdd = false;
  /// Whether a turn by 2π changes its sign.
  bool hasHalfIntegerSpin = false;
  /// Set for those of them that have standard matrices.
  std::optional<SpinorIrrep> spinor = {};

  int dimension() const { return static_cast<int>(values[0].real().toInteger().value()); }
};

struct CharacterTable {
  explicit CharacterTable(const FiniteGroup& group);

  /// Takes the usual ways to write a name: tau_1^(3), τ₁⁽³⁾, tau1(3); T1-, T1^-, T1u.
  /// Throws an InputError for any other. The double cover of H(4) has two irreps tau_1^(4), and two
  /// tau_2^(4); of those it gives the spinor.
  std::size_t find(std::string_view name) const;

  /// H(4), Oh, O, C4v, C3v, C2v, Cs or C1, with ^D for a double cover; empty for any other group.
  std::string groupName;
  /// Of what the elements do to the directions.
  PointGroup motions = PointGroup::Other;
  std::vector<NamedCharacter> irreps;
};

} // namespace opbasis
