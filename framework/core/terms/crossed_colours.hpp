// Two bilinears can exchange their colours in two ways. With tr(TᵃTᵇ) = −½δᵃᵇ and N colours,
//
//     (ψ̄_a ψ_b)(χ̄_b χ_a) = −2 (ψ̄Tᵃψ)(χ̄Tᵃχ) + (ψ̄ψ)(χ̄χ)/N.
//
// Terms hold only the form with generators. Here such a term can also stand for the crossed one.
#pragma once

#include "terms/operator.hpp"

namespace opbasis {

/// Whether the term has one pair of generators, each the only colour matrix of a bilinear.
bool canCrossColours(const Term& term);

/// The same operator, if each such term of the result is read as the crossed one.
Operator withCrossedColours(const Alphabet& alphabet, int colours, const Operator& op);
/// The inverse: what `crossed` is, if each such term of it is read as the crossed one.
Operator withGenerators(const Alphabet& alphabet, int colours, const Operator& crossed);

} // namespace opbasis
