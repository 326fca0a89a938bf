#pragma once

#include "indexed/indexed_term.hpp"

namespace opbasis {

/// Joins terms that differ only in their single masses, as in (m_u + m_s) ūs, and those that differ
/// only in which side of the masses λ stands on, as in Ψ̄{λ,M}Ψ. The sum of all masses of a
/// multiplet is taken out as a factor wherever it can be.
std::vector<IndexedTerm> withBrackets(const Alphabet& alphabet, std::vector<IndexedTerm> terms);

} // namespace opbasis
