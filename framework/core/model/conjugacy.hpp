#pragma once

#include "model/group.hpp"

#include <functional>

namespace opbasis {

/// The classes of the subgroup whose cosets `inSubgroup` accepts. It contains all of N.
std::vector<ConjugacyClass> conjugacyClasses(const Group& group,
                                             const std::function<bool(const Action&)>& inSubgroup);

} // namespace opbasis
