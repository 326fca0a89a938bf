// The text notation for operators of single fields:
//
//     +1*<eps[a,b,c] u[a].C.Gamma[g5].D[1].d[b] u[c,1]>
//
// A chain with C is a diquark, and one with a single flavour a spinor with its component, from 1 to
// 4. Any other is a bilinear, as in the notation for those.
#pragma once

#include "fields/field_term.hpp"

#include <opbasis/result.hpp>

namespace opbasis {

/// What stands in the brackets of the letter Gamma.
const std::vector<std::string>& gammaNames();

/// The text of each term, and the letters of that.
std::vector<TermData> fieldTermData(const FieldTheory& theory, const FieldOperator& op);
std::string fieldOperatorText(const FieldTheory& theory, const FieldOperator& op);

/// Without directions, Γ's and components.
std::string fieldTemplateText(const FieldTheory& theory, const FieldTerm& pattern);

} // namespace opbasis
