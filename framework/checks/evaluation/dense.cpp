#include "evaluation/dense.hpp"

#include "numbers/lane_units.hpp"

#include <absl/container/inlined_vector.h>

namespace opbasis::evaluation {

void addMultiple(std::span<Residue> sum, std::span<const Residue> summand, Residue factor) {
  for (std::size_t k = 0; k < sum.size(); ++k) {
    sum[k] += factor * summand[k];
  }
}

void addMultiple(std::span<Lanes> sum, std::span<const Lanes> summand, Residue factor) {
  withLaneUnit([&]<class Unit>(Unit /*unit*/) {
    for (std::size_t k = 0; k < sum.size(); ++k) {
      LaneSums sums;
      Unit::addProducts(sums, sum[k], Residue(1));
      Unit::addProducts(sums, summand[k], factor);
      Unit::reduce(sums, sum[k]);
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
  struct Scaled {
    Lanes value;
    /// The row of `right` that it multiplies.
    const Lanes* row;
  };
  absl::InlinedVector<Scaled, 16> notZero;
  withLaneUnit([&]<class Unit>(Unit /*unit*/) {
    for (int i = 0; i < shape.rows; ++i) {
      notZero.clear();
      for (int k = 0; k < shape.inner; ++k) {
        if (const Lanes& value = left[i * shape.inner + k]; !value.isZero()) {
          notZero.push_back({value, right + k * shape.columns});
          if (factor != 1) {
            LaneSums scaled;
            Unit::addProducts(scaled, value, factor);
            Unit::reduce(scaled, notZero.back().value);
          }
        }
      }
      for (int j = 0; j < shape.columns && !notZero.empty(); ++j) {
        Lanes& entry = sum[i * shape.columns + j];
        LaneSums sums;
        Unit::addProducts(sums, entry, Residue(1));
        for (const auto& [value, row] : notZero) {
          Unit::addProducts(sums, value, row[j]);
        }
        Unit::reduce(sums, entry);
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
