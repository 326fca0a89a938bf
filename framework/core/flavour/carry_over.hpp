// Taking an operator from one model to another. Flavours, Blocks and the values of a Block are the
// same if the user gave them the same names. An Algebra that only the new model has is its
// identity.
#pragma once

#include "model/model.hpp"

namespace opbasis {

/// Where only one model has a multiplet, it stands for the sum over its flavours, with real
/// diagonal masses. Throws an InputError that names a letter for which `to` has no place.
Operator carryOver(const Alphabet& from, const Operator& op, const Model& to);

} // namespace opbasis
