#pragma once

#include "terms/term.hpp"

namespace opbasis {

/// Whether Bianchi's identity, or another consequence of F = [D,D], writes the innermost few
/// derivatives on some field strength as a sum of ones with lower indices.
bool hasReducibleWord(const Term& term);

} // namespace opbasis
