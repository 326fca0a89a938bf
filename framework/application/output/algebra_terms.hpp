// Operators for FORM and Mathematica: every component, as nested calls that mirror the text
// notation.
#pragma once

#include "results/result_data.hpp"

namespace opbasis {

/// How one language writes the pieces of a term.
struct AlgebraLanguage {
  std::function<std::string(const std::string& head, const std::vector<std::string>& arguments)>
      factor;
  std::function<std::string(const std::string& name, const std::vector<std::string>& indices)>
      letter;
  /// A flavour, or a named value of an index.
  std::function<std::string(const std::string&)> name;
  std::string imaginaryUnit;
  /// Factors, with {} for the radicand or the turn.
  std::string squareRoot;
  std::string rootOfUnity;
  /// Between factors that need not commute.
  std::string orderedTimes;
};

/// A line for each term.
std::vector<std::string> sumIn(const AlgebraLanguage& language, const ResultData& data,
                               const AnyOperator& op);

/// Whether an index is written as a number, and not as a name.
bool isIntegerIndex(const std::string& index);
std::vector<std::string> algebraIndicesOf(const Alphabet& alphabet, Letter letter);

} // namespace opbasis
