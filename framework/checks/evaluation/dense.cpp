#include "evaluation/dense.hpp"

#include "numbers/lane_units.hpp"

#include <absl/container/inlined_vector.h>

namespace opbasis::evaluation {
namespace {

/// entry += factor · value
template <class Unit>
void addMultipleOfOne(Lanes& entry, const Lanes& value, Residue factor) {
  LaneSums sums;
  Unit::addProducts(sums, entry, Residue(1));
  Unit::addProducts(sums, value, factor);
  Unit::reduce(sums, entry);
}

} // namespace

void addMultiple(std::span<Residue> sum, std::span<const Residue> summand, Residue factor) {
  for (std::size_t k = 0; k < sum.size(); ++k) {
    sum[k] += factor * summand[k];
  }
}

void addMultiple(std::span<Lanes> sum, std::span<const Lanes> summand, Residue factor) {
  withLaneUnit([&]<class Unit>(Unit /*unit*/) {
    for (std::size_t k = 0; k < sum.size(); ++k) {
      addMultipleOfOne<Unit>(sum[k], summand[k], factor);
    }
  });
}

void addPlainProduct(Residue* sum, Residue factor, const Residue* left, const Residue* right,
                     ProductShape shape) {
  const auto [rows, inner, columns] = shape;
  for (int i = 0; i < rows; ++i) {
    for (int k = 0; k < inner; ++k) {
      if (left[i * inner + k].isZero()) {
        continue;
      }
      const std::uint64_t scaled = (factor * left[i * inner + k]).value();
      for (int j = 0; j < columns; ++j) {
        // The product and the sum fit in 64 bits, so one reduction serves both.
        Residue& entry = sum[i * columns + j];
        entry = Residue::reduce(entry.value() + scaled * right[k * columns + j].value());
      }
    }
  }
}

void addPlainProduct(Lanes* sum, Residue factor, const Lanes* left, const Lanes* right,
                     ProductShape shape) {
  absl::InlinedVector<int, 32> notZero;
  withLaneUnit([&]<class Unit>(Unit /*unit*/) {
    for (int i = 0; i < shape.rows; ++i) {
      const Lanes* const row = left + i * shape.inner;
      notZero.clear();
      for (int k = 0; k < shape.inner; ++k) {
        if (!row[k].isZero()) {
          notZero.push_back(k);
        }
      }
      for (int j = 0; j < shape.columns && !notZero.empty(); ++j) {
        LaneSums sums;
        for (const int k : notZero) {
          Unit::addProducts(sums, row[k], right[k * shape.columns + j]);
        }
        Lanes& entry = sum[i * shape.columns + j];
        if (factor == 1) {
          Unit::addProducts(sums, entry, factor);
          Unit::reduce(sums, entry);
        } else {
          Lanes product;
          Unit::reduce(sums, product);
          addMultipleOfOne<Unit>(entry, product, factor);
        }
      }
    }
  });
}

Residue traceOfPlainProduct(const Residue* left, const Residue* right, int size) {
  std::uint64_t sum = 0;
  for (int i = 0; i < size; ++i) {
    for (int k = 0; k < size; ++k) {
      sum = addLazily(sum, left[i * size + k], right[k * size + i]);
    }
  }
  return Residue::reduce(sum);
}

Lanes traceOfPlainProduct(const Lanes* left, const Lanes* right, int size) {
  Lanes trace;
  withLaneUnit([&](auto unit) {
    LaneSums sums;
    for (int i = 0; i < size; ++i) {
      for (int k = 0; k < size; ++k) {
        unit.addProducts(sums, left[i * size + k], right[k * size + i]);
      }
    }
    unit.reduce(sums, trace);
  });
  return trace;
}

} // namespace opbasis::evaluation
