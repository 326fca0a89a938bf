// How far each covariant derivative of an expression acts. That has to be settled while the
// brackets are still there. With X a field strength, or a bracket that holds nothing else:
//
//     Dμ X  and  [Dμ, X]       the adjoint derivative of X alone
//     {Dμ, X},  Dμ (X Ψ)       D acts on all that follows it, so that Dμ X is (DμX) + X Dμ
//     (Dμ Ψ̄)                   Ψ̄ D←μ
//     [Dμ, Dν] in a trace      Fμν
//
// A bracket of nothing but D's acts as a D does. Any other D is left as it is, and acts on the
// quark.
#pragma once

#include "notation/expression.hpp"

namespace opbasis {

void settleDerivatives(const Reading& reading, Expression& term);

} // namespace opbasis
