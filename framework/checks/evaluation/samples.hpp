// The backgrounds on which operators are evaluated together: one if the entries are residues, and
// up to `laneCount` if they are lanes. They must belong to one model, dimension and number of quark
// pairs.
#pragma once

#include "evaluation/block_matrices.hpp"

namespace opbasis::evaluation {

/// It refers to the backgrounds.
template <class Entry>
class Samples {
public:
  explicit Samples(const std::vector<const Background*>& backgrounds);

  /// For what all have in common.
  const Background& first() const { return *backgrounds_[0]; }

  /// As in Background and BlockMatrices.
  SuperMatrixOf<Entry> zeroField(Field kind, int index) const;
  SuperMatrixOf<Entry> field(Field kind, int index, MultiIndex alpha) const;
  const SuperMatrixOf<Entry>& blockProduct(Letters blocks, FlavourPair flavours);
  const Entry& massTrace(Letters blocks);

private:
  std::vector<const Background*> backgrounds_;
  std::vector<BlockMatrices> blocks_;
  std::map<std::pair<Term, FlavourPair>, SuperMatrixOf<Entry>> products_;
  std::map<Term, Entry> massTraces_;
};

} // namespace opbasis::evaluation
