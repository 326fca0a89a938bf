#pragma once

#include "model/model.hpp"

namespace opbasis {

/// SU(2) acting on two separate flavours of equal mass. d̄Γu has I₃ = +1.
class Isospin {
public:
  /// Throws an InputError if the two cannot form a doublet.
  Isospin(const Alphabet& alphabet, FlavourPair upAndDown);

  Operator raised(const Operator& op) const { return replace(op, down_, up_); }
  Operator lowered(const Operator& op) const { return replace(op, up_, down_); }
  /// exp(iπ I₂), which takes u to d and d to −u. After charge conjugation it makes G-parity.
  Operator turnedOver(const Operator& op) const;

  /// The parts of `op` with I = I₃, by 2I.
  std::map<int, Operator> highestWeights(const Operator& op) const;
  bool commutesWith(const Action& action) const;

private:
  Operator replace(const Operator& op, int from, int to) const;

  const Alphabet& alphabet_;
  int up_;
  int down_;
};

} // namespace opbasis
