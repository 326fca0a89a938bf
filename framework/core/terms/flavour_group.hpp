// The continuous flavour symmetry of a model's massless action.
#pragma once

#include "terms/letter.hpp"

#include <opbasis/number.hpp>

namespace opbasis {

/// U(n), or for a chiral group SU(n) × SU(n) × U(1), or with the axial U(1) as well U(n) × U(n).
struct FlavourGroup {
  /// The n flavours that it mixes.
  std::vector<int> flavours;
  /// The entry among the alphabet's flavours that stands for the column Ψ of all n. For n = 1 that
  /// is the flavour itself.
  int multiplet = 0;
  bool chiral = false;
  bool axial = false;

  int size() const { return static_cast<int>(flavours.size()); }
  friend bool operator==(const FlavourGroup&, const FlavourGroup&) = default;
};

/// The matrix χ whose eigenvalue is −1 on left-handed quarks and +1 on right-handed ones: γ5, or
/// γ5 ⊗ τ5 for staggered quarks.
struct Chirality {
  /// One value of each Algebra.
  Term factors;
  Phase phase;

  friend bool operator==(const Chirality&, const Chirality&) = default;
};

/// An eigenvalue of χ. A vector group does not tell the two apart.
enum class Hand : std::int8_t { Left = -1, Both = 0, Right = 1 };

constexpr Hand opposite(Hand hand) {
  return static_cast<Hand>(-static_cast<int>(hand));
}

constexpr Hand oppositeIf(bool condition, Hand hand) {
  return condition ? opposite(hand) : hand;
}

/// One for each unitary group that makes up `group`.
inline std::vector<Hand> handsOf(const FlavourGroup& group) {
  return group.chiral ? std::vector{Hand::Left, Hand::Right} : std::vector{Hand::Both};
}

} // namespace opbasis
