// Which indices of a term are summed over, and which are free.
//
// An index is summed if a Σ runs over it, or if it occurs twice or more. Any other is free, and
// every term must have the same free indices. So an index that a condition such as ν≠μ only
// compares with is free in every term, if it is in one: O_μμ − 1/3 Σν≠μ O_νν is four operators. So
// is an index of the operator's name.
#pragma once

#include "notation/syntax.hpp"

namespace opbasis {

struct TermIndices {
  std::vector<std::string> summed;
  std::vector<std::string> free;
};

/// One for each term.
std::vector<TermIndices> indicesOf(const Reading& reading, const OperatorSyntax& syntax);

} // namespace opbasis
