// The parts of an operator in a model with flavour groups. Each is one member of one multiplet.
#pragma once

#include "planning/irrep_parts.hpp"

namespace opbasis {

/// `problem` has the operator's dimension, and says which finite group is meant.
std::vector<MixingPart> memberParts(const Model& model, const Operator& op, const Problem& problem);

} // namespace opbasis
