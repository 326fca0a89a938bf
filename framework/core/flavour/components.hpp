// An operator as a sum of members of irreps of the flavour groups:
//
//     O = Σₖ Lₖ hₖ,
//
// with highest weights hₖ and products Lₖ of lowering generators.
#pragma once

#include "flavour/ladders.hpp"

namespace opbasis {

/// hₖ by Lₖ, for an operator in covariant form. The Lₖ of one irrep lead to independent members.
std::map<Descent, Operator> flavourComponents(const Alphabet& alphabet, const Operator& op);

} // namespace opbasis
