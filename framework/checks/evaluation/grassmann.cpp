#include "evaluation/grassmann.hpp"

#include <algorithm>
#include <bit>

namespace opbasis::evaluation {

Residue reorderingSign(unsigned left, unsigned right) {
  int swaps = 0;
  for (left >>= 1U; left != 0; left >>= 1U) {
    swaps += std::popcount(left & right);
  }
  return Phase::minusIf(swaps % 2 == 1);
}

std::span<Residue> SuperMatrix::partFor(unsigned product) {
  const std::size_t k = std::find(products_.begin(), products_.end(), product) - products_.begin();
  if (k == products_.size()) {
    products_.push_back(product);
    entries_.resize(entries_.size() + size());
  }
  return {entries_.data() + k * size(), size()};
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
  for (std::size_t x = 0; x < a.products_.size(); ++x) {
    for (std::size_t y = 0; y < b.products_.size(); ++y) {
      if ((a.products_[x] & b.products_[y]) != 0) {
        continue;
      }
      const Residue scale = factor * reorderingSign(a.products_[x], b.products_[y]);
      Residue* const sum = partFor(a.products_[x] | b.products_[y]).data();
      const Residue* const left = a.part(x).data();
      const Residue* const right = b.part(y).data();
      for (int i = 0; i < rows_; ++i) {
        for (int k = 0; k < a.columns_; ++k) {
          if (left[i * a.columns_ + k].isZero()) {
            continue;
          }
          const Residue entry = scale * left[i * a.columns_ + k];
          for (int j = 0; j < columns_; ++j) {
            sum[i * columns_ + j] += entry * right[k * columns_ + j];
          }
        }
      }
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

} // namespace opbasis::evaluation
