// D↔ = D − D←, where each D acts on the quark alone and each D← on the antiquark alone.
#pragma once

#include "terms/operator.hpp"

namespace opbasis {

/// With D↔ for each D on a quark.
Operator withBothWays(const Alphabet& alphabet, const Operator& op);

/// The terms without D←, if the operator is these with D↔ for D.
std::optional<Operator> actingBothWays(const Alphabet& alphabet, const Operator& op);

/// The last term of withBothWays, without its sign.
Term withDerivativesOnAntiquarks(const Alphabet& alphabet, Term term);

} // namespace opbasis
