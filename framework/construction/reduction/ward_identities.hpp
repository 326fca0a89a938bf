// The Ward identities of the flavour currents, for real diagonal masses:
//
//     (m_f ∓ m_g) f̄ X g = ∂μ(f̄ γμ X g) − f̄ D0l X g ∓ f̄ X D0 g,
//
// with − if the Dirac matrix of X is 1 and + if it is γ5. The right side counts as zero in an
// action.
//
// These are the only relations that putting in such masses adds to those that already hold among
// flavour multiplets. Without masses, the flavour currents are the only conserved ones that a mass
// can break, so every other operator of the action stays independent when it is multiplied by
// masses.
#pragma once

#include "model/flavours.hpp"

namespace opbasis {

/// The three operators of each right side, times every product of masses that makes up the
/// problem's dimension. They are for the f̄ … g that have one of these net flavours.
std::vector<Operator> zerosOfWardIdentities(const Model& model, const Problem& problem,
                                            const std::set<NetFlavours>& flavours);

} // namespace opbasis
