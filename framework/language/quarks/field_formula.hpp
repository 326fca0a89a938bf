// Operators of single fields as papers write them: Σk εabc (uᵀ Cγk d) (γkγ5 u)₁.
//
// The quarks carry colour indices only if they do not simply fill the ε's in their order.
#pragma once

#include "fields/field_term.hpp"
#include "indexed/markup.hpp"

namespace opbasis {

/// One text for each sum. All but the first start with their sign.
std::vector<std::string> fieldFormula(const FieldTheory& theory, const Markup& markup,
                                      const FieldOperator& op);

} // namespace opbasis
