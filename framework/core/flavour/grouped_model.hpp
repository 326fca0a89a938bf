// Giving a model flavour groups.
#pragma once

#include "model/model.hpp"

namespace opbasis {

/// Throws an InputError, which says what the choices are, if the charges or the equations of motion
/// of a model without groups break this one.
void checkIsUnbroken(const Model& plain, const FlavourGroup& group, const Chirality& chirality);

/// `grouped` has the flavours and Blocks of `plain`, which has no spurion and no veto. Throws an
/// InputError if a finite symmetry does not fit the groups.
Model withFlavourGroups(const Model& plain, Alphabet grouped, std::int64_t groupOrderLimit);

} // namespace opbasis
