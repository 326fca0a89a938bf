// Rewriting an operator for a model that groups the same flavours differently.
#pragma once

#include "model/model.hpp"

namespace opbasis {

/// The flavour of `to` that is the same field. It has the same name, or if one of the models has
/// flavour groups, the same members.
std::optional<int> counterpartOf(const Alphabet& from, int flavour, const Alphabet& to);

/// The same operator, still in the letters of `from`, but as far as possible with only those that
/// have a counterpart in `to`.
Operator inFlavoursOf(const Alphabet& from, const Operator& op, const Model& to);

} // namespace opbasis
