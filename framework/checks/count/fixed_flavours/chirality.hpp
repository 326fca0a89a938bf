// The chirality χ that belongs to a chiral spurion: the matrix on a quark with χ² = 1 and
//
//     χ A = (−1)^q A χ
//
// for each value A of each Algebra, where q is the spurion's charge of A. It has one factor for
// each Algebra. For `chiral` it is γ5, and for `remnantChiral` γ5 ⊗ τ5.
#pragma once

#include "model/model.hpp"

namespace opbasis::count {

/// The factor of χ in each Algebra, in the order of the alphabet.
using Chirality = std::vector<PhasedValue>;

/// Nothing, unless the model has just one spurion, which binds all flavours, asks for an odd charge
/// modulo 2 in each bilinear, and has such a χ.
std::optional<Chirality> findChirality(const Model& model);

} // namespace opbasis::count
