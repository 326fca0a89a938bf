// The sums in which an operator is printed.
//
// In the style of the literature, indices are contracted in pairs wherever that takes no more
// terms, and an ε is absorbed where it can be:
//
//     εμνρσ Fρσ = 2 F̃μν,     εμνρσ σρσ = −2 σμνγ5.
#pragma once

#include "indexed/indexed_term.hpp"
#include "indexed/style.hpp"
#include "model/model.hpp"

namespace opbasis {

/// They add up to `op`. With crossed colours, see terms/crossed_colours.hpp for what they stand
/// for.
std::vector<IndexedTerm> writtenTerms(const Model& model, const Operator& op, Style style);

} // namespace opbasis
