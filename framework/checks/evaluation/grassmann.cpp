#include "evaluation/grassmann.hpp"

#include "evaluation/dense.hpp"

#include <algorithm>
#include <bit>

namespace opbasis::evaluation {

Residue reorderingSign(GrassmannProduct left, GrassmannProduct right) {
  int exchanges = 0;
  for (unsigned distance = 1; (left >> distance) != 0; ++distance) {
    exchanges += std::popcount((left >> distance) & right); // The pairs with i − j = distance.
  }
  return Phase::minusIf(exchanges % 2 == 1);
}

template <class Entry>
SuperMatrixOf<Entry> SuperMatrixOf<Entry>::of(const SuperMatrixOf<Residue>& plain) {
  SuperMatrixOf result(plain.rows(), plain.columns());
  for (std::size_t k = 0; k < plain.products().size(); ++k) {
    std::ranges::copy(plain.part(k), result.partFor(plain.products()[k]).begin());
  }
  return result;
}

template <class Entry>
std::span<Entry> SuperMatrixOf<Entry>::partFor(GrassmannProduct product) {
  const std::size_t k = std::find(products_.begin(), products_.end(), product) - products_.begin();
  if (k == products_.size()) {
    products_.push_back(product);
    entries_.resize(entries_.size() + size());
  }
  return {entries_.data() + k * size(), size()};
}

template <class Entry>
Entry SuperMatrixOf<Entry>::traceOfPart(std::size_t k) const {
  Entry trace;
  for (int i = 0; i < rows_; ++i) {
    trace += part(k)[i * columns_ + i];
  }
  return trace;
}

template <class Entry>
void SuperMatrixOf<Entry>::add(const SuperMatrixOf& other, Residue factor) {
  for (std::size_t k = 0; k < other.products_.size(); ++k) {
    addMultiple(partFor(other.products_[k]), other.part(k), factor);
  }
}

template <class Entry>
void SuperMatrixOf<Entry>::addProduct(const SuperMatrixOf& a, const SuperMatrixOf& b,
                                      Residue factor) {
  forEachPairOfParts(
      a, b, [&](GrassmannProduct both, Residue sign, const Entry* left, const Entry* right) {
        addPlainProduct(partFor(both).data(), sign * factor, left, right,
                        {rows_, a.columns_, columns_});
      });
}

template <class Entry>
SuperMatrixOf<Entry> SuperMatrixOf<Entry>::times(Residue factor) const {
  SuperMatrixOf result(rows_, columns_);
  result.add(*this, factor);
  return result;
}

template <class Entry>
SuperMatrixOf<Entry> SuperMatrixOf<Entry>::transposed() const {
  SuperMatrixOf result(columns_, rows_);
  for (std::size_t k = 0; k < products_.size(); ++k) {
    const std::span<Entry> to = result.partFor(products_[k]);
    for (int i = 0; i < rows_; ++i) {
      for (int j = 0; j < columns_; ++j) {
        to[j * rows_ + i] = part(k)[i * columns_ + j];
      }
    }
  }
  return result;
}

template <class Entry>
SuperMatrixOf<Entry> SuperMatrixOf<Entry>::operator*(const SuperMatrixOf& other) const {
  SuperMatrixOf product(rows_, other.columns_);
  product.addProduct(*this, other, 1);
  return product;
}

template <class Entry>
void SuperMatrixOf<Entry>::addTraceOfProduct(int column, const SuperMatrixOf& a,
                                             const SuperMatrixOf& b, Residue factor) {
  forEachPairOfParts(
      a, b, [&](GrassmannProduct both, Residue sign, const Entry* left, const Entry* right) {
        partFor(both)[column] += traceOfPlainProduct(left, right, a.rows_) * (sign * factor);
      });
}

template class SuperMatrixOf<Residue>;
template class SuperMatrixOf<Lanes>;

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
