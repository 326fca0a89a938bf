// Which matrix χ tells left-handed quarks from right-handed ones.
#pragma once

#include "model/model.hpp"

namespace opbasis {

/// γ5. If it is for a chiral group, then also in each copy of the Dirac algebra: with a Taste, the
/// symmetry that is left on the lattice is that of γ5 ⊗ τ5.
Chirality usualChirality(const Alphabet& alphabet, bool forChiralGroup);

/// The χ with χ² = 1 and χA = (−1)^q Aχ for each value A of each Algebra, where q is the spurion's
/// charge of A. Nothing unless there is one, and the spurion asks for an odd charge modulo 2 in
/// each bilinear.
std::optional<Chirality> chiralityOf(const Alphabet& alphabet, const SpurionTable& spurion);

} // namespace opbasis
