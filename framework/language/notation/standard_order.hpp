// The identities that bring a term into the shape which the letters of terms/letter.hpp can hold:
//
//     product rule      ∂(A B) = (∂A) B + A (∂B), where A B is not the whole term
//     equations         D0 = γμDμ + M and D0l = γμD←μ − M, where they do not touch their quark
//     field strengths   Dμ X = (DμX) + X Dμ  and  X D←μ = (DμX) + D←μ X
//     colour            (ψ̄_a ψ_b)(χ̄_b χ_a) = −2 (ψ̄Tᵃψ)(χ̄Tᵃχ) + (ψ̄ψ)(χ̄χ)/N
//
// The last is the completeness of the generators, with tr(TᵃTᵇ) = −½δᵃᵇ and the model's N colours.
#pragma once

#include "notation/syntax.hpp"

namespace opbasis {

/// Appends the terms that this one stands for. Fails once there are more than `checkTermCount`
/// allows after the first `before`.
void addInStandardOrder(const Reading& reading, TermSyntax term, OperatorSyntax& terms,
                        std::size_t before);

} // namespace opbasis
