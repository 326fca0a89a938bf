// Matrices whose entries are Grassmann numbers, modulo the prime.
//
// With anticommuting generators θ₀, θ₁, …, let θ_I be the product of those in the set I, in
// ascending order. A matrix is A = Σ_I θ_I A_I with plain matrices A_I, its parts. Then
//
//     A B = Σ sign(I, J) θ_{I∪J} A_I B_J,        over the I and J that share no generator,
//
// where sign(I, J) has a factor −1 for each i in I and j in J with i > j.
#pragma once

#include "numbers/residue.hpp"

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

/// It holds only the parts that have been asked for; the others are zero.
class SuperMatrix {
public:
  SuperMatrix() = default;
  SuperMatrix(int rows, int columns) : rows_(rows), columns_(columns) {}

  int rows() const { return rows_; }
  int columns() const { return columns_; }
  const std::vector<GrassmannProduct>& products() const { return products_; }
  /// Row by row, for the k-th of `products`.
  std::span<const Residue> part(std::size_t k) const {
    return {entries_.data() + k * size(), size()};
  }
  /// The same for a product that need not occur yet. Valid until the next change.
  std::span<Residue> partFor(GrassmannProduct product);
  Residue traceOfPart(std::size_t k) const;

  void add(const SuperMatrix& other, Residue factor);
  /// Adds factor · a · b.
  void addProduct(const SuperMatrix& a, const SuperMatrix& b, Residue factor);
  SuperMatrix times(Residue factor) const;
  SuperMatrix transposed() const;

private:
  std::size_t size() const { return static_cast<std::size_t>(rows_) * columns_; }

  int rows_ = 0;
  int columns_ = 0;
  std::vector<GrassmannProduct> products_;
  std::vector<Residue> entries_;
};

SuperMatrix operator*(const SuperMatrix& a, const SuperMatrix& b);

SuperMatrix identity(int size);
/// Of a matrix without Grassmann generators. Nothing if it has none.
std::optional<SuperMatrix> inverse(SuperMatrix matrix);

} // namespace opbasis::evaluation
