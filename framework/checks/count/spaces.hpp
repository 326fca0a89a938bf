// The average of a product of traces over the unitary groups of colour and flavour.
//
// Each group U(N) has two spaces: the defining one, where it acts as U, and the dual, where it acts
// as Ū. The element g is a symmetry times one matrix from each group, and it may permute the
// spaces. Charge conjugation, for one, exchanges the two of colour.
//
// On a space in a cycle of ℓ spaces, gᵏ has a trace only if ℓ divides k. That trace is tr V^(k/ℓ),
// where V is the product of the matrices round the cycle. There are two kinds of cycle:
//
//   - The duals of its spaces form another cycle. Then V is a Haar-distributed matrix U, the other
//     cycle has Ū, and the two together give the plain average of haar.hpp.
//   - It holds the duals of its own spaces. Then V = UŪ, which gives the twisted average.
//
// The average over all groups is the product of these. It keeps the singlets, unless a group has
// been given another irrep.
#pragma once

#include "count/haar.hpp"
#include "count/products.hpp"

#include <map>
#include <optional>

namespace opbasis::count {

/// Spaces 2n and 2n + 1 are the defining one of the n-th group and its dual. Colour is group 0.
inline constexpr int colourSpace = 0;

constexpr int groupOf(int space) {
  return space / 2;
}

constexpr int definingSpaceOf(int group) {
  return 2 * group;
}

constexpr bool isDual(int space) {
  return space % 2 == 1;
}

constexpr int dual(int space) {
  return isDual(space) ? space - 1 : space + 1;
}

/// Spaces that g takes each to the next.
struct SpaceCycle {
  /// The lowest of them, which stands for all.
  int first = 0;
  int length = 0;
};

/// The unitary groups, and how one element permutes their spaces.
class Spaces {
public:
  /// Just colour, for an element with or without charge conjugation.
  Spaces(int colours, bool conjugates);

  /// Adds the next group, U(size). g takes its defining space to the space `image`.
  void addGroup(int size, int image);

  /// From now on, averages count the highest weights of this irrep of the group with that defining
  /// space.
  void setIrrep(int space, std::vector<int> highestWeight);

  /// Whether g takes these irreps to themselves. If not, its trace on their highest weights is
  /// zero.
  bool keepsIrreps() const;

  /// How many more indices in defining spaces than in dual ones the irreps have.
  int netIndices() const;

  /// Where g^power takes the space.
  int image(int space, int power) const;
  SpaceCycle cycleOf(int space) const;

  /// The trace of g^power on the matrices with a row index in one space and a column index in the
  /// dual of another. Nothing if g^power takes them to other matrices.
  std::optional<Traces> traceOnMatrices(int rowSpace, int columnSpace, int power) const;
  /// The same for the Nc × Nc matrices, which always stay in place.
  Traces traceOnColourMatrices(int power) const;

  /// The same product in a standard form, so that equal products can be collected.
  Traces simplified(const Traces& traces) const;

  std::int64_t average(const Traces& traces, HaarAverages& haar) const;
  friend auto operator<=>(const Spaces&, const Spaces&) = default;

private:
  bool conjugates_;
  /// N, by group.
  std::vector<int> sizes_;
  /// By space.
  std::vector<int> images_;
  /// By group, for those that are not to be singlets.
  std::map<int, std::vector<int>> irreps_;
};

} // namespace opbasis::count
