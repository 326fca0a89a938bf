// Reads operators of single fields in any notation. Mistakes throw an InputError that points at the
// column.
//
//   1. LaTeX is translated to index notation.
//   2. The text gives a tree (field_syntax.hpp), whose indices are bound (field_indices.hpp).
//   3. That is multiplied out (field_products.hpp), and each product gives terms
//      (field_builder.hpp).
//
// A product of bilinears that cannot be read so goes to notation/parser.hpp, which knows more
// abbreviations for those.
#pragma once

#include "fields/field_term.hpp"

namespace opbasis {

/// One operator, or its four components if it has an open spinor index.
using SpinorComponents = std::vector<FieldOperator>;

/// One for each value of the free indices. `theory` is that of the model.
std::vector<SpinorComponents> parseFieldOperator(const Model& model, const FieldTheory& theory,
                                                 std::string_view text);

/// Any number of those: as the formats `text` and `latex` print them, or else one to a line.
std::vector<SpinorComponents> parseFieldOperators(const Model& model, const FieldTheory& theory,
                                                  std::string_view text);

/// Whether it has a transposed quark, which no product of bilinears has.
bool hasDiquark(std::string_view text);

} // namespace opbasis
