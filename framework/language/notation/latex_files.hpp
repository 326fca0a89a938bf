// Finding the operators in a file of LaTeX.
#pragma once

#include "notation/latex_source.hpp"

namespace opbasis {

/// Whether this is one of the program's own LaTeX documents or fragments, or lines from one.
bool listsOperatorsInLatex(std::string_view source);
/// The formula of each line `\operator{number}{formula}{note}`.
std::vector<TextRange> formulasOfOperators(const Scanner& scanner, std::string_view source);

/// The line from `begin` on, and those that continue it. Such a line has no `=`. It starts with
/// `&`, or follows a sign, or has its own sign after a `\\`.
TextRange equationFrom(std::string_view source, std::size_t begin);

} // namespace opbasis
