// How often each irrep and isospin occurs among the products of several hadrons, from characters.
//
// Let σ run over the exchanges of identical hadrons, and p over all lists of momenta that these and
// the little group make of the given one. The trace of g x^(2I₃) on the products is the average
// over σ of
//
//     (the number of p with g pₖ = p_σ(k) for all k)  ·  Π over the cycles of σ  ± χ(gⁿ) χ_I(xⁿ).
//
// Here n is the length of a cycle, χ and χ_I are the characters of its particle, and the sign is −
// for fermions and even n. The isospin I has the coefficient of x^(2I), less that of x^(2I+2).
#pragma once

#include "hadrons/hadron_symmetry.hpp"

namespace opbasis {

/// For each of the symmetry's `irreps`, the number of its copies.
std::vector<std::int64_t> countHadronIrreps(const HadronProblem& problem,
                                            const HadronSymmetry& symmetry, int twiceIsospin);

} // namespace opbasis
