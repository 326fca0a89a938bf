// Matrices whose entries are Grassmann numbers, modulo the prime.
//
// With anticommuting generators θ₀, θ₁, …, let θ_I be the product of those in the set I, in
// ascending order. A matrix is A = Σ_I θ_I A_I with plain matrices A_I, its parts. Then
//
//     A B = Σ sign(I, J) θ_{I∪J} A_I B_J,        over the I and J that share no generator,
//
// where sign(I, J) has a factor −1 for each i in I and j in J with i > j.
#pragma once

#include "numbers/lanes.hpp"

#include <absl/container/inlined_vector.h>

#include <span>
#include <vector>

namespace opbasis::evaluation {

/// θ_I, with the bit i set for each θᵢ in it.
using GrassmannProduct = unsigned;
inline constexpr GrassmannProduct noGenerators = 0;

constexpr bool shareGenerator(GrassmannProduct left, GrassmannProduct right) {
  return (left & right) != 0;
}

/// sign(I, J)
Residue reorderingSign(GrassmannProduct left, GrassmannProduct right);

/// It holds only the parts that have been asked for; the others are zero. An Entry is a Residue,
/// or Lanes for several matrices side by side.
template <class Entry>
class SuperMatrixOf {
public:
  SuperMatrixOf() = default;
  SuperMatrixOf(int rows, int columns) : rows_(rows), columns_(columns) {}

  /// With the same in each lane.
  static SuperMatrixOf of(const SuperMatrixOf<Residue>& plain);

  int rows() const { return rows_; }
  int columns() const { return columns_; }
  std::span<const GrassmannProduct> products() const { return products_; }
  /// Row by row, for the k-th of `products`.
  std::span<const Entry> part(std::size_t k) const {
    return {entries_.data() + k * size(), size()};
  }
  /// The same for a product that need not occur yet. Valid until the next change.
  std::span<Entry> partFor(GrassmannProduct product);
  Entry traceOfPart(std::size_t k) const;

  void add(const SuperMatrixOf& other, Residue factor);
  /// Adds factor · a · b.
  void addProduct(const SuperMatrixOf& a, const SuperMatrixOf& b, Residue factor);
  SuperMatrixOf times(Residue factor) const;
  SuperMatrixOf transposed() const;

  SuperMatrixOf operator*(const SuperMatrixOf& other) const;
  /// Adds factor · tr(a · b) to one column of a matrix that has one row.
  void addTraceOfProduct(int column, const SuperMatrixOf& a, const SuperMatrixOf& b,
                         Residue factor);

private:
  std::size_t size() const { return static_cast<std::size_t>(rows_) * columns_; }

  int rows_ = 0;
  int columns_ = 0;
  absl::InlinedVector<GrassmannProduct, 4> products_;
  std::vector<Entry> entries_;
};

using SuperMatrix = SuperMatrixOf<Residue>;

/// Calls `visit(I∪J, sign(I, J), A_I, B_J)` for the terms of the formula above.
template <class Entry, class Visit>
void forEachPairOfParts(const SuperMatrixOf<Entry>& a, const SuperMatrixOf<Entry>& b, Visit visit) {
  for (std::size_t partOfA = 0; partOfA < a.products().size(); ++partOfA) {
    for (std::size_t partOfB = 0; partOfB < b.products().size(); ++partOfB) {
      const GrassmannProduct left = a.products()[partOfA];
      const GrassmannProduct right = b.products()[partOfB];
      if (!shareGenerator(left, right)) {
        visit(left | right, reorderingSign(left, right), a.part(partOfA).data(),
              b.part(partOfB).data());
      }
    }
  }
}

SuperMatrix identity(int size);
/// Of a matrix without Grassmann generators. Nothing if it has none.
std::optional<SuperMatrix> inverse(SuperMatrix matrix);

} // namespace opbasis::evaluation
