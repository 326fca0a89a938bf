// What a symbol stands for, where that is more than one letter. `position` is that of the symbol.
#pragma once

#include "notation/expression.hpp"

namespace opbasis {

/// P_L = (1 − γ5)/2 or P_R = (1 + γ5)/2. A model with flavour groups has letters for them.
Expression projectorAt(const Alphabet& alphabet, Hand hand, std::size_t position);

/// D̸ = γμDμ, for a derivative without its index.
Expression slashed(Token derivative);

/// D² = DμDμ, D⁴ = D²D², and so on, for a derivative without its index. Refuses an odd power.
Expression laplacians(const Scanner& scanner, const Token& derivative, int power);

/// m_f, which is the trace of M over the one flavour.
Expression singleMass(const Reading& reading, const std::string& flavour, std::size_t position);

/// Turns the bracket (q̄ q') into (q̄ q')_{V∓A} = q̄ γμ (1 ∓ γ5) q'. The currents of a term share μ.
void makeCurrent(const Reading& reading, Expression& bracket, Hand hand);

} // namespace opbasis
