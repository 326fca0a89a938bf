#pragma once

#include "groups/finite_group.hpp"

namespace opbasis {

/// A value for each class of a group.
using Character = std::vector<Number>;

/// The irreducible characters, in no particular order. Throws an InputError if one is not a
/// Gaussian integer.
std::vector<Character> irreducibleCharacters(const FiniteGroup& group);

} // namespace opbasis
