// Finds a large triangle in a sparse matrix, by reordering alone.
//
// A column is open until it gets its place. Take a vector with the fewest open columns. One of them
// becomes its pivot, and any others are set aside. Then the vector has nothing beyond its pivot but
// earlier pivots and columns that are set aside. Most of the time some vector has a single open
// column, so that few are set aside.
#pragma once

#include "numbers/residue.hpp"
#include "numbers/sparse_vector.hpp"

namespace opbasis {

struct Triangle {
  static constexpr int levelAside = 0;
  static constexpr int levelOfPivots = 1;

  /// The positions of its vectors. The k-th has the pivot k as its highest column.
  std::vector<std::size_t> vectors;
  std::size_t columnsAside = 0;
  /// For each column that the vectors have, its place on one of the two levels.
  ByColumn<std::optional<Column>> places;
};

Triangle peel(std::span<const SparseVector<Residue>> vectors);

} // namespace opbasis
