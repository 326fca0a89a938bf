// Dense linear equations modulo the prime, by FLINT's decomposition P·A = L·U.
#pragma once

#include "numbers/residue.hpp"

#include <memory>
#include <span>

namespace opbasis {

class DenseSolver {
public:
  /// A matrix A of zeros.
  DenseSolver(std::size_t equations, std::size_t unknowns);
  ~DenseSolver();

  /// Threads may set different entries at once.
  void set(std::size_t equation, std::size_t unknown, Residue value);
  /// Once, after all entries are set.
  void decompose();
  /// An x with A·x = b, if there is any. Otherwise the answer means nothing.
  std::vector<Residue> solve(std::span<const Residue> b) const;

private:
  struct Matrix;
  std::unique_ptr<Matrix> matrix_;
};

} // namespace opbasis
