#pragma once

// Reads index notation as it is printed: Σμν Ψ̄ σμν Fμν Ψ.

#include "notation/syntax.hpp"

namespace opbasis {

/// The text notation joins letters by dots, and the printed form has none.
bool isPrintedForm(std::string_view text);

/// Reads up to the scanner's end.
OperatorSyntax readPrintedForm(const Model& model, Scanner& scanner);

} // namespace opbasis
