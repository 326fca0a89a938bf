// Sparse vectors modulo the prime, one in each lane. Neighbours in a list are mostly reduced by the
// same rows, so that each row is gone through once for all of them.
#pragma once

#include "numbers/lanes.hpp"
#include "numbers/sparse_vector.hpp"

#include <span>

namespace opbasis {

/// For each column, the rest of the row that starts there with a 1. Null if none does.
using RowsByColumn = ByColumn<const SparseVector<Residue>*>;

class LaneVectors {
public:
  /// There must be room for all columns of the rows.
  void makeRoom(int level, std::size_t columns);

  /// Takes up to `laneCount` vectors, and removes from them every column that starts a row. Returns
  /// how many entries of rows that went through.
  std::size_t reduce(std::span<SparseVector<Residue>* const> vectors, const RowsByColumn& rows);
  /// After that, makes each lane's highest entry 1, and removes its column from the later lanes.
  void reduceByEachOther();
  /// Writes them back.
  void store(std::span<SparseVector<Residue>* const> vectors) const;

private:
  struct Level {
    std::vector<LaneSums> sums;
    /// A bit for each sum that has been added to.
    std::vector<std::uint64_t> touched;
  };

  void load(std::span<SparseVector<Residue>* const> vectors);
  template <class Unit>
  void subtract(const SparseVector<Residue>& row, const Lanes& times);

  std::array<Level, Column::levels> levels_;
  /// What is left of the vectors, the highest column first.
  std::vector<Entry<Lanes>> rest_;
};

} // namespace opbasis
