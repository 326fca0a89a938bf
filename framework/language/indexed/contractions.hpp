#pragma once

#include "indexed/indexed_term.hpp"

#include <set>

namespace opbasis {

/// The tensors of continuous O(4) or SO(4): the directions in a term are contracted by δ's and at
/// most one ε, but for some that keep their values. Blocks in flavour space are spectators.
class Contractions {
public:
  /// In a term whose pairs all have names in print.
  static constexpr int mostDirections = 2 * mostGreekVariables;

  explicit Contractions(const Alphabet& alphabet) : alphabet_(alphabet) {}

  /// Whether the term has no more than `mostDirections`.
  bool canPairAll(const Term& term) const;

  /// The contractions that have `term` among their components, and in which this many directions
  /// keep their values; but for those returned before.
  std::vector<IndexedTerm> through(const Term& term, int unpaired = 0);

private:
  const Alphabet& alphabet_;
  std::set<std::vector<int>> seen_;
};

} // namespace opbasis
