// Sources, which turn an operator that changes flavour into a singlet of the flavour groups.
//
// With the spaces V(f, c) of flavour_spaces.hpp, a bilinear with the antiquark a and the quark b
// lies in the dual of V(a, c) and in V(b, c). The spurion sees to it that c is the same in both,
// once the masses in the bilinear are included. Its two sources lie in the opposite spaces, V(a, c)
// and the dual of V(b, c). So the operators of a flavour change are counted by multiplying with the
// trace on its sources before the groups are averaged over.
//
// An element g has a trace on a set of sources only if it takes the set to itself. The sources then
// fall into rings, which follow the cycles of their spaces, and the trace is
//
//     Π tr g^ℓ        over the rings, each on one of its ℓ spaces.
#pragma once

#include "count/fixed_flavours/flavour_spaces.hpp"

namespace opbasis::count {

/// That trace, for each set of sources that the problem allows and g keeps. Without a flavour
/// change there is one set, which is empty.
std::vector<Traces> tracesOnSources(const Model& model, const Problem& problem,
                                    const FlavourSpaces& groups);

} // namespace opbasis::count
