#pragma once

#include "evaluation/background.hpp"

namespace opbasis::evaluation {

/// The Blocks of a background as matrices on all of a quark's components.
class BlockMatrices {
public:
  explicit BlockMatrices(const Background& background) : background_(background) {}

  /// The product of `blocks`, between an antiquark and a quark of these flavours.
  const SuperMatrix& product(Letters blocks, FlavourPair flavours);
  Residue massTrace(Letters blocks) const;

private:
  Residue eigenvalue(Letter block, FlavourPair flavours, int copy) const;

  const Background& background_;
  std::map<std::pair<Term, FlavourPair>, SuperMatrix> known_;
};

SuperMatrix identity(int size);
/// Of a matrix without Grassmann generators. Throws if there is none.
SuperMatrix inverse(const SuperMatrix& matrix);

} // namespace opbasis::evaluation
