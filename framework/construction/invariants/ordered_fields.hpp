// Rewrites a term until its fields are independent variables, but for their colour and order:
//
//   - each equation of motion is written out;
//   - the derivatives on each field ascend from the outside in, by [Dμ, Dν] = Fμν;
//   - no F_μν has a derivative λ > ν > μ, by the Bianchi identity DλFμν = DνFμλ − DμFνλ;
//   - each spinor stands alone, with one of its independent components.
#pragma once

#include "fields/field_term.hpp"

#include <functional>

namespace opbasis {

using OrderedTermVisitor = std::function<void(const FieldTerm&, const Number& coefficient)>;

/// Equal terms can come several times.
void forEachOrderedTerm(const FieldTheory& theory, const FieldTerm& term,
                        const OrderedTermVisitor& visit);

} // namespace opbasis
