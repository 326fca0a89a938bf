#include "evaluation/grassmann.hpp"

#include <algorithm>
#include <bit>

namespace opbasis::evaluation {
namespace {

/// sum += scale · left · right, for plain matrices that are stored row by row. `left` has `inner`
/// columns.
///
/// Eigen's product does not skip the zeros, of which Blocks and generators are mostly made. With
/// it, `verify` takes 7% more instructions for Wilson quarks at dimension 7 and over 50% more for
/// staggered ones at dimension 6.
void addPlainProduct(Residue* sum, Residue scale, const Residue* left, const Residue* right,
                     int rows, int inner, int columns) {
  for (int i = 0; i < rows; ++i) {
    for (int k = 0; k < inner; ++k) {
      if (left[i * inner + k].isZero()) {
        continue;
      }
      const std::uint64_t scaled = (scale * left[i * inner + k]).value();
      for (int j = 0; j < columns; ++j) {
        // The product and the sum fit in 64 bits, so one reduction serves both.
        Residue& entry = sum[i * columns + j];
        entry = Residue::reduce(entry.value() + scaled * right[k * columns + j].value());
      }
    }
  }
}

} // namespace

Residue reorderingSign(GrassmannProduct left, GrassmannProduct right) {
  int exchanges = 0;
  for (unsigned distance = 1; (left >> distance) != 0; ++distance) {
    exchanges += std::popcount((left >> distance) & right); // The pairs with i − j = distance.
  }
  return Phase::minusIf(exchanges % 2 == 1);
}

std::span<Residue> SuperMatrix::partFor(GrassmannProduct product) {
  const std::size_t k = std::find(products_.begin(), products_.end(), product) - products_.begin();
  if (k == products_.size()) {
    products_.push_back(product);
    entries_.resize(entries_.size() + size());
  }
  return {entries_.data() + k * size(), size()};
}

Residue SuperMatrix::traceOfPart(std::size_t k) const {
  Residue trace;
  for (int i = 0; i < rows_; ++i) {
    trace += part(k)[i * columns_ + i];
  }
  return trace;
}

void SuperMatrix::add(const SuperMatrix& other, Residue factor) {
  for (std::size_t k = 0; k < other.products_.size(); ++k) {
    const std::span<Residue> sum = partFor(other.products_[k]);
    const std::span<const Residue> summand = other.part(k);
    for (std::size_t n = 0; n < sum.size(); ++n) {
      sum[n] += factor * summand[n];
    }
  }
}

void SuperMatrix::addProduct(const SuperMatrix& a, const SuperMatrix& b, Residue factor) {
  for (std::size_t partOfA = 0; partOfA < a.products_.size(); ++partOfA) {
    for (std::size_t partOfB = 0; partOfB < b.products_.size(); ++partOfB) {
      const GrassmannProduct left = a.products_[partOfA];
      const GrassmannProduct right = b.products_[partOfB];
      if (shareGenerator(left, right)) {
        continue;
      }
      Residue* const sum = partFor(left | right).data();
      addPlainProduct(sum, factor * reorderingSign(left, right), a.part(partOfA).data(),
                      b.part(partOfB).data(), rows_, a.columns_, columns_);
    }
  }
}

SuperMatrix SuperMatrix::times(Residue factor) const {
  SuperMatrix result(rows_, columns_);
  result.add(*this, factor);
  return result;
}

SuperMatrix SuperMatrix::transposed() const {
  SuperMatrix result(columns_, rows_);
  for (std::size_t k = 0; k < products_.size(); ++k) {
    const std::span<Residue> to = result.partFor(products_[k]);
    for (int i = 0; i < rows_; ++i) {
      for (int j = 0; j < columns_; ++j) {
        to[j * rows_ + i] = part(k)[i * columns_ + j];
      }
    }
  }
  return result;
}

SuperMatrix operator*(const SuperMatrix& a, const SuperMatrix& b) {
  SuperMatrix product(a.rows(), b.columns());
  product.addProduct(a, b, 1);
  return product;
}

SuperMatrix identity(int size) {
  SuperMatrix matrix(size, size);
  const std::span<Residue> entries = matrix.partFor(noGenerators);
  for (int k = 0; k < size; ++k) {
    entries[k * size + k] = 1;
  }
  return matrix;
}

/// Gauss–Jordan: the row operations that take the matrix to the identity take that to the inverse.
std::optional<SuperMatrix> inverse(SuperMatrix matrix) {
  const int n = matrix.rows();
  SuperMatrix result = identity(n);
  const std::span<Residue> ofMatrix = matrix.partFor(noGenerators);
  const std::span<Residue> ofResult = result.partFor(noGenerators);
  const auto addRow = [&](int to, int from, Residue factor) {
    for (int column = 0; column < n; ++column) {
      ofMatrix[to * n + column] += factor * ofMatrix[from * n + column];
      ofResult[to * n + column] += factor * ofResult[from * n + column];
    }
  };
  for (int k = 0; k < n; ++k) {
    const Residue& pivot = ofMatrix[k * n + k];
    for (int row = k + 1; row < n && pivot.isZero(); ++row) {
      addRow(k, row, 1);
    }
    if (pivot.isZero()) {
      return std::nullopt;
    }
    addRow(k, k, pivot.inverse() - 1); // This divides the row by the pivot.
    for (int row = 0; row < n; ++row) {
      if (row != k) {
        addRow(row, k, -ofMatrix[row * n + k]);
      }
    }
  }
  return result;
}

} // namespace opbasis::evaluation
