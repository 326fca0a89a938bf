// Two columns are connected if a vector has entries in both, or a chain of vectors leads from one
// to the other. Vectors in different sets of connected columns share in no relation, so each set
// can be eliminated by itself.
#pragma once

#include "numbers/residue.hpp"
#include "numbers/sparse_vector.hpp"

namespace opbasis {

/// Their positions, ascending within each set. Those that are zero belong to none.
std::vector<std::vector<std::size_t>>
connectedVectors(const std::vector<SparseVector<Residue>>& vectors);

/// Numbers the columns of some vectors anew, without gaps. They keep their levels, and within a
/// level a column is the higher the later it is first seen.
class Renumbering {
public:
  void see(const SparseVector<Residue>& vector);
  /// All its columns must have been seen.
  void apply(SparseVector<Residue>& vector) const;

private:
  /// One more than the new index.
  ByColumn<std::uint32_t> indices_;
  std::array<std::uint32_t, Column::levels> counts_{};
};

} // namespace opbasis
