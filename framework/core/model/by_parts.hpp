// Integration by parts in a single bilinear. With X the colour matrices between its quarks,
//
//     (ψ̄ D←μ) X ψ = − ψ̄ (DμX) ψ − ψ̄ X Dμψ + ∂μ(ψ̄ X ψ).
#pragma once

#include "model/model.hpp"

namespace opbasis {

/// Without a D← in any term whose only fields are one neutral bilinear, as far as the problem drops
/// the total derivative that this leaves over. Other terms stay as they are.
Operator actingToTheRight(const Alphabet& alphabet, const Problem& problem, const Operator& op);

} // namespace opbasis
