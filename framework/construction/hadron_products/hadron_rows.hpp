// The products of several hadrons, as rows of the irreps of their little group and of isospin.
//
//   1. The hadrons get their given momenta, and in turn each choice of rows and of I₃'s that add up
//      to the isospin I.
//   2. Σₙ (−1)ⁿ I₋ⁿ I₊ⁿ / (n! (2I + 2)(2I + 3)…(2I + n + 1)) takes out the part with that isospin.
//   3. P(r, j) = (d/|G|) Σ_g Dᵣⱼ(g)* g takes its part in row j of the irrep to row r.
//   4. What is orthogonal to the earlier copies of the irrep is a new copy, unless it is zero.
//
// These are orthogonal projections. So for a product t, and the rows fⱼ of the earlier copies, the
// squared length of what is left is known before it is written out:
//
//     ⟨t, P(j, j) t⟩ − Σ |⟨fⱼ, t⟩|² / ⟨fⱼ, fⱼ⟩.
#pragma once

#include "hadrons/hadron_operator.hpp"
#include "hadrons/hadron_symmetry.hpp"

namespace opbasis {

/// For each copy of the irrep, its rows. They have the length 1, unless that takes a square root
/// other than √2, √3 and √6.
std::vector<std::vector<HadronOperator>> hadronRows(const HadronProblem& problem,
                                                    const HadronSymmetry& symmetry,
                                                    const NamedCharacter& irrep, int twiceIsospin);

} // namespace opbasis
