// Checks that operators transform under the flavour groups as stated, with random group elements.
//
// An element has an invertible matrix U for each unitary group, and acts as
//
//     ψ → U_L P_L ψ + U_R P_R ψ,     M → U_L M U_R⁻¹,     M† → U_R M† U_L⁻¹,
//
// with U_L = U_R for a vector group. The operators are polynomials, so U need not be unitary.
// Without the axial U(1), det U_L = det U_R.
//
// An operator is the highest weight w of an irrep exactly if every lower triangular U multiplies it
// by x_w = Π Uᵢᵢ^wᵢ. Where it is to be a singlet, U is taken as a full matrix. A sum over several
// irreps is annihilated by Π_w (U − x_w), which is tested by applying U several times.
#pragma once

#include "evaluation/explicit_model.hpp"

#include <opbasis/check.hpp>

#include <random>

namespace opbasis::evaluation {

/// The operators are those of the explicit model, which must have all entries of the masses.
Check checkFlavourIrreps(const ExplicitModel& explicitModel, const Problem& problem,
                         const std::vector<Operator>& operators, std::mt19937_64& random);

} // namespace opbasis::evaluation
