// What index notation refuses, and the advice that goes with it. Each function fails through the
// scanner of the reading.
#pragma once

#include "notation/expression.hpp"
#include "notation/scripts.hpp"

namespace opbasis {

/// For what stands at the scanner's position.
[[noreturn]] void refuseUnknownSymbol(const Reading& reading);

/// Whether the symbol, which has just been read, can have these indices.
void checkIndices(const Reading& reading, const PaperSymbol& symbol,
                  const ScriptReader::Scripts& scripts);

/// For the two factors next to a ⊗. Both in spin, they would be multiplied.
void checkTensorProduct(const Reading& reading, const Expression& left, const Expression& right);

/// For a trace with a power after it. That of one field strength vanishes.
void checkPowerOfTrace(const Reading& reading, const Expression& inside);

} // namespace opbasis
