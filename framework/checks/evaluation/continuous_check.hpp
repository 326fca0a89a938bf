// Checks that a random combination X of a plugin's generators changes no operator to first order.
//
// On the fields (1 + εX) ψ and ψ̄ (1 − εX̄), an operator with b bilinears is a polynomial f(ε) of a
// degree d ≤ 2b. So its derivative follows from d + 1 values:
//
//     f′(0) = Σₖ (−1)ᵏ⁺¹ binomial(d, k) (f(k) − f(0)) / k,     k = 1 … d.
#pragma once

#include "model/model.hpp"

#include <opbasis/check.hpp>

#include <random>

namespace opbasis::evaluation {

Check checkContinuousSymmetries(const Model& model, const Problem& problem,
                                const std::vector<Operator>& operators, std::mt19937_64& random);

} // namespace opbasis::evaluation
