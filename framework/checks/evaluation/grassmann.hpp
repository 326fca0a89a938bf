#pragma once

#include "numbers/residue.hpp"

#include <span>
#include <vector>

namespace opbasis::evaluation {

/// A matrix over the Grassmann algebra of a few generators, modulo the prime: a plain matrix for
/// each product of generators that occurs. Such a product is a bit set, taken in ascending order.
class SuperMatrix {
public:
  SuperMatrix() = default;
  SuperMatrix(int rows, int columns) : rows_(rows), columns_(columns) {}

  int rows() const { return rows_; }
  int columns() const { return columns_; }
  const std::vector<unsigned>& products() const { return products_; }
  /// Row by row, for the k-th of `products`.
  std::span<const Residue> part(std::size_t k) const {
    return {entries_.data() + k * size(), size()};
  }
  /// The same for a product that need not occur yet. Valid until the next change.
  std::span<Residue> partFor(unsigned product);

  void add(const SuperMatrix& other, Residue factor);
  /// Adds factor · a · b.
  void addProduct(const SuperMatrix& a, const SuperMatrix& b, Residue factor);
  SuperMatrix times(Residue factor) const;
  SuperMatrix transposed() const;

private:
  std::size_t size() const { return static_cast<std::size_t>(rows_) * columns_; }

  int rows_ = 0;
  int columns_ = 0;
  std::vector<unsigned> products_;
  std::vector<Residue> entries_;
};

SuperMatrix operator*(const SuperMatrix& a, const SuperMatrix& b);

/// The sign of putting the generators of two disjoint products in order.
Residue reorderingSign(unsigned left, unsigned right);

} // namespace opbasis::evaluation
