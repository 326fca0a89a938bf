// Solves Σ xₖ vₖ = b modulo the prime, for many sparse vectors and one b after another.
//
// Most of the vₖ form a triangle (peeling.hpp). Subtracting those removes all pivots from a vector
// v, and leaves a rest ρ(v) in the few columns that were set aside. The other vₖ thus obey the
// small and dense equations
//
//     Σ xₖ ρ(vₖ) = ρ(b).
//
// What these vectors leave of b is a sum of those of the triangle.
#pragma once

#include "numbers/solving/dense_solver.hpp"
#include "numbers/solving/peeling.hpp"

namespace opbasis {

class SparseSolver {
public:
  explicit SparseSolver(std::vector<SparseVector<Residue>> vectors);

  /// The xₖ, or nothing if b is outside the span. If the vectors are dependent, the same ones get
  /// a zero for every b.
  std::optional<std::vector<Residue>> solve(const SparseVector<Residue>& b) const;

private:
  /// A vector with all its entries: in the columns that are set aside, and in the pivots.
  using Dense = std::array<std::vector<Residue>, 2>;

  void moveToPlaces(SparseVector<Residue>& vector) const;
  void findRests();
  /// Returns the factor of each vector of the triangle.
  std::vector<Residue> removePivots(Dense& vector) const;

  /// In the columns of the triangle. Its own vectors are divided by their pivots, and lack them.
  std::vector<SparseVector<Residue>> vectors_;
  Triangle triangle_;
  std::vector<Residue> inversePivots_;
  /// The positions of the vectors outside the triangle.
  std::vector<std::size_t> others_;
  DenseSolver rests_;
};

} // namespace opbasis
