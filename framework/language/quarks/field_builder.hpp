// From a product of symbols to the terms that it stands for.
//
// Spin. An antiquark or a transposed quark opens a pair, which the next spinor closes. The matrices
// outside all pairs act on the quark, or the transposed antiquark, that stands alone.
//
// Colour. Field strengths act on the next quark, whose colour index is then that of the whole. A
// quark without an index has that of its antiquark, or else the next one of an ε that is left.
#pragma once

#include "fields/field_term.hpp"
#include "quarks/field_products.hpp"

namespace opbasis {

struct BuiltProduct {
  FieldOperator op;
  /// Whether a quark stands alone without an index, and so has `openComponent`.
  bool hasOpenSpinor = false;
};

BuiltProduct buildProduct(const FieldTheory& theory, const Scanner& scanner,
                          const FieldProduct& product, int openComponent);

} // namespace opbasis
