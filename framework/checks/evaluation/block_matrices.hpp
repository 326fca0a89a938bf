// The Blocks of a background as matrices on the K components of a quark.
//
// An Algebra or an Ordered Block has a space of its own. All others are diagonal in the copies of a
// flavour. A product of Blocks is therefore
//
//     (the product in the first space) ⊗ (that in the second) ⊗ … ⊗ diag(Π eigenvalues).
//
// Between an antiquark and a quark on which a diagonal Block has the values a and b, its eigenvalue
// is (a + b)/2. That of dM is (a − b)/2, with the values of M.
#pragma once

#include "evaluation/background.hpp"

namespace opbasis::evaluation {

class BlockMatrices {
public:
  explicit BlockMatrices(const Background& background) : background_(background) {}

  /// The product of `blocks`, between an antiquark and a quark of these flavours.
  const SuperMatrix& product(Letters blocks, FlavourPair flavours);
  /// The trace of the product of these masses over all flavours.
  Residue massTrace(Letters blocks) const;

private:
  SuperMatrix productInOwnSpace(Letters blocks, Symbol symbol) const;
  SuperMatrix productOnCopies(Letters blocks, FlavourPair flavours) const;
  Residue eigenvalue(Letter block, FlavourPair flavours, int copy) const;

  const Background& background_;
  std::map<std::pair<Term, FlavourPair>, SuperMatrix> known_;
};

} // namespace opbasis::evaluation
