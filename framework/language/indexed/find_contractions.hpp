#pragma once

#include "indexed/indexed_term.hpp"

namespace opbasis {

/// Unrestricted sums that add up to `op`, with as many of their indices as possible contracted in
/// pairs. Nothing, if that takes more than `most` of them.
///
/// Each sum is the widest one through the term that has most different directions. It also holds
/// terms whose indices coincide, which later sums put right.
std::optional<std::vector<IndexedTerm>> findContractions(const Alphabet& alphabet, Operator op,
                                                         std::size_t most);

} // namespace opbasis
