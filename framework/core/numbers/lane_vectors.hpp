// Sparse vectors modulo the prime, one in each lane. Neighbours in a list are mostly reduced by the
// same rows, so that each row is gone through once for all of them.
//
// The columns are taken a tile at a time, from the highest down, since the sums of one tile fit
// into the processor's cache. A row that is being subtracted waits at the tile of its next
// entry.
#pragma once

#include "numbers/lanes.hpp"
#include "numbers/sparse_vector.hpp"

#include <span>

namespace opbasis {

/// For each column, the rest of the row that starts there with a 1. Null if none does.
using RowsByColumn = ByColumn<const SparseVector<Residue>*>;

class LaneVectors {
public:
  /// Takes up to `laneCount` vectors, and removes from them every column that starts a row. Returns
  /// how many entries of rows that went through.
  std::size_t reduce(std::span<SparseVector<Residue>* const> vectors, const RowsByColumn& rows);
  /// After that, makes each lane's highest entry 1, and removes its column from the later lanes.
  void reduceByEachOther();
  /// Writes them back.
  void store(std::span<SparseVector<Residue>* const> vectors) const;

private:
  static constexpr std::uint32_t tileSize = 2048;

  /// Entries that are still to be added, each times these factors.
  struct Summand {
    const Entry<Residue>* next;
    const Entry<Residue>* end;
    /// A position in `factors_`.
    std::size_t factors;
  };

  struct Tile {
    std::vector<Summand> waiting;
    /// How many of its lowest columns they can reach.
    std::uint32_t places = 0;
  };

  Summand summandOf(const SparseVector<Residue>& vector, const Lanes& factors);
  static void fetch(const Summand& summand);
  void wait(const Summand& summand);
  template <class Unit>
  void addWithinTile(Summand summand, Column lowest);
  template <class Unit>
  void reduceTile(Column lowest, std::uint32_t places, const RowsByColumn& rows);

  /// By level and number of the tile.
  ByColumn<Tile> tiles_;
  std::vector<Summand> inHand_;
  std::vector<Lanes> factors_;
  /// As far as a tile has needed them.
  std::vector<LaneSums> sums_;
  std::array<bool, tileSize> isTouched_{};
  std::size_t work_ = 0;
  /// What is left of the vectors, the highest column first.
  std::vector<Entry<Lanes>> rest_;
};

} // namespace opbasis
