#pragma once

#include "indexed/indexed_term.hpp"

#include <set>

namespace opbasis {

/// The invariants of continuous O(4) or SO(4): every direction in a term contracted by δ's and at
/// most one ε. Blocks in flavour space are spectators.
class Contractions {
public:
  explicit Contractions(const Alphabet& alphabet) : alphabet_(alphabet) {}

  /// The contractions that have `term` among their components, but for those returned before.
  std::vector<IndexedTerm> through(const Term& term);

private:
  const Alphabet& alphabet_;
  std::set<std::vector<int>> seen_;
};

} // namespace opbasis
