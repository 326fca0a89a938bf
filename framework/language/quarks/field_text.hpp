// The text notation for operators of single fields:
//
//     +1*<eps[a,b,c] u[a].C.Gamma[g5].D[1].d[b] Gamma[id].u[c,1]>
//
// A chain with C is a diquark, and one with a single flavour a spinor with its component, from 1 to
// 4. Any other is a bilinear, as in the notation for those.
#pragma once

#include "fields/field_term.hpp"

#include <opbasis/linear_combination.hpp>

namespace opbasis {

/// What stands in the brackets of the letter Gamma.
const std::vector<std::string>& gammaNames();

/// Its text, and the letters of that.
TermData fieldTermData(const FieldTheory& theory, const FieldTerm& term, const Number& coefficient);

/// One for each term.
std::vector<std::string> fieldOperatorLines(const FieldTheory& theory, const FieldOperator& op);
std::string fieldOperatorText(const FieldTheory& theory, const FieldOperator& op);

/// Without directions, Γ's and components.
std::string fieldTemplateText(const FieldTheory& theory, const FieldTerm& pattern);

} // namespace opbasis
