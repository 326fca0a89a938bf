#pragma once

#include "groups/finite_group.hpp"

namespace opbasis {

/// A value for each class of a group.
using Character = std::vector<Number>;

/// The irreducible characters, in no particular order.
std::vector<Character> irreducibleCharacters(const FiniteGroup& group);

} // namespace opbasis
