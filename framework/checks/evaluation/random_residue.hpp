#pragma once

#include "numbers/residue.hpp"

#include <initializer_list>
#include <span>

namespace opbasis::evaluation {

/// Each number is a hash of what it is, so it does not matter which are asked for, or when.
Residue randomResidue(std::uint64_t seed, std::initializer_list<int> name);
/// Many under one name.
void fillAtRandom(std::span<Residue> entries, std::uint64_t seed, std::initializer_list<int> name);

} // namespace opbasis::evaluation
