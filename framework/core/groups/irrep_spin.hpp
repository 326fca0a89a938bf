// An odd number of quarks has only irreps of half-integer spin, and an even number none of those.
#pragma once

#include "groups/symmetry.hpp"

namespace opbasis {

/// Their names, for a message.
std::string irrepsWithSpin(const CharacterTable& table, bool isHalfInteger);

/// `choice` is that of the symmetry, and is a double cover exactly if the number of quarks is odd.
/// Throws an InputError, which lists the choices, if the name is unknown or its spin is wrong.
const NamedCharacter& findIrrepWithSpin(const Symmetry& symmetry, const GroupChoice& choice,
                                        const std::string& name);

} // namespace opbasis
