#pragma once

#include "terms/operator.hpp"

#include <opbasis/result.hpp>
#include <opbasis/spurion.hpp>

#include <string>

namespace opbasis {

/// The line between the operators of different templates.
inline constexpr std::string_view templateSeparator =
    "############################################";

/// The name of a letter without its indices; empty for the silent head of a photon factor.
std::string letterName(const Alphabet& alphabet, Letter letter);
/// What stands between its brackets. There are none in a template.
std::vector<std::string> letterIndices(const Alphabet& alphabet, Letter letter);
std::string letterText(const Alphabet& alphabet, Letter letter);

std::string termText(const Alphabet& alphabet, const Term& term);
TermText describeTerm(const Alphabet& alphabet, const Term& term);
std::string templateText(const Alphabet& alphabet, const Term& pattern);

/// A line for each term, with its coefficient.
std::vector<std::string> linesOfTerms(const std::vector<TermData>& terms);
/// Those in braces, as the text notation has an operator.
std::string textOfTerms(const std::vector<TermData>& terms);

std::string operatorText(const Alphabet& alphabet, const Operator& op);
/// The same line by line, without the braces if the overall coefficient is +1.
std::vector<std::string> operatorLines(const Alphabet& alphabet, const Operator& op);
/// The multiple of `op` that is printed with the overall coefficient +1.
Operator normalised(const Alphabet& alphabet, const Operator& op);

} // namespace opbasis
