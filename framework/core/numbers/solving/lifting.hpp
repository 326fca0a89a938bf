// Solves Σ xₖ vₖ = b exactly, with an elimination modulo the prime only (Dixon's method).
//
// The solution modulo the prime gives the first digit dₖ of each xₖ (digits.hpp). The later digits
// are those of the solution for
//
//     b′ = (b − Σ dₖ vₖ) / π,
//
// and so on. Whenever the digits suggest fractions, these are put into the equation. So an answer
// is always exact, and no fraction that only an elimination would make is ever computed.
#pragma once

#include "numbers/solving/sparse_solver.hpp"

#include <functional>

namespace opbasis {

class LiftingSolver {
public:
  /// Several threads call it at once, and only for the vectors that a solution has.
  using ExactVectorAt = std::function<SparseVector<Number>(std::size_t position)>;

  /// It is given the vectors twice: modulo the prime, and exactly.
  LiftingSolver(std::vector<SparseVector<Residue>> vectors, ExactVectorAt exactAt);

  /// Nothing if b is outside the span. It may throw NoDigits.
  std::optional<Coefficients> solve(const SparseVector<Number>& b);

private:
  /// b − Σ xₖ vₖ
  SparseVector<Number> leftOf(const SparseVector<Number>& b, const Coefficients& x);

  ExactVectorAt exactAt_;
  std::vector<std::optional<SparseVector<Number>>> exact_;
  SparseSolver modular_;
};

} // namespace opbasis
