// What a problem asks of the flavour groups.
#pragma once

#include <opbasis/number.hpp>

#include <vector>

namespace opbasis {

/// For each flavour and hand, how many more quarks than antiquarks an operator has, its mass
/// matrices counted in. flavour/weights.hpp numbers these slots. An irrep is known by its highest
/// weight.
using Weight = std::vector<int>;

/// A generator of a flavour group: it turns a quark of one slot into a quark of another.
struct Ladder {
  int from = 0;
  int to = 0;

  friend auto operator<=>(const Ladder&, const Ladder&) = default;
};

/// A way down from the highest weight of an irrep. It takes all other irreps to zero.
struct Descent {
  Weight irrep;
  /// The first acts first.
  std::vector<Ladder> steps;

  friend auto operator<=>(const Descent&, const Descent&) = default;
};

/// One term of the map from the highest weight of a multiplet to another of its members.
struct MemberTerm {
  /// Their images are added up.
  std::vector<Descent> descents;
  /// The coefficient of each row of the lattice irrep.
  std::vector<Number> rows;

  friend bool operator==(const MemberTerm&, const MemberTerm&) = default;
};

struct FlavourTarget {
  /// The irrep asked for, and then its images under the finite symmetries. Empty if no operator can
  /// have that irrep.
  std::vector<Weight> irreps;
  /// Which member of each multiplet is listed, in named flavours. If this is empty, it is the
  /// highest weight, with a general mass matrix.
  std::vector<MemberTerm> member = {};

  friend bool operator==(const FlavourTarget&, const FlavourTarget&) = default;
};

} // namespace opbasis
