#pragma once

#include "indexed/indexed_term.hpp"

namespace opbasis {

/// A short list of indexed terms whose sum is exactly `op`. An orbit under permutations of the axes
/// is one sum over distinct indices; plain sums are used wherever they take no more terms.
std::vector<IndexedTerm> findSums(const Alphabet& alphabet, const Operator& op);

} // namespace opbasis
