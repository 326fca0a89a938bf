#pragma once

// Eigen's dense matrices over the exact numbers. Include this in source files only.

#include <opbasis/block.hpp>

#include <Eigen/Core>

template <>
struct Eigen::NumTraits<opbasis::Number> : GenericNumTraits<opbasis::Number> {
  // Eigen's own handling of complex numbers is for floating point, so conjugation is spelled out.
  enum {
    IsInteger = 0,
    IsSigned = 1,
    IsComplex = 0,
    RequireInitialization = 1,
    ReadCost = 4,
    AddCost = 40,
    MulCost = 80
  };
};

namespace opbasis {

using DenseMatrix = Eigen::Matrix<Number, Eigen::Dynamic, Eigen::Dynamic>;
using Vector = Eigen::Matrix<Number, Eigen::Dynamic, 1>;

inline DenseMatrix adjoint(const DenseMatrix& matrix) {
  return matrix.transpose().unaryExpr([](const Number& x) { return x.conjugate(); });
}

/// Of a square one.
inline DenseMatrix matrixOf(const BlockMatrix& rows) {
  DenseMatrix matrix(rows.size(), rows.size());
  for (Eigen::Index i = 0; i < matrix.rows(); ++i) {
    for (Eigen::Index j = 0; j < matrix.cols(); ++j) {
      matrix(i, j) = rows[i][j];
    }
  }
  return matrix;
}

inline BlockMatrix rowsOf(const DenseMatrix& matrix) {
  BlockMatrix rows;
  for (const auto& row : matrix.rowwise()) {
    rows.emplace_back(row.begin(), row.end());
  }
  return rows;
}

} // namespace opbasis
