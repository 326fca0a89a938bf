// The chirality χ of a model: the matrix on a quark that tells left-handed from right-handed. It
// has one factor for each Algebra. For the spurion `chiral` it is γ5, and for `remnantChiral` γ5 ⊗
// τ5.
#pragma once

#include "model/model.hpp"

#include <optional>

namespace opbasis::count {

/// That of the flavour groups. Without those, nothing, unless the model has just one spurion, which
/// binds all flavours and is chiral.
std::optional<Chirality> findChirality(const Model& model);

} // namespace opbasis::count
