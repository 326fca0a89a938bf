// Reads an operator in any notation. Mistakes throw an InputError that points at the column.
//
//   1. LaTeX is translated to index notation (latex_source.hpp).
//   2. Index notation (printed_form.hpp) or names between dots (dotted_form.hpp) give a tree.
//   3. Each derivative is told what it acts on (derivative_reach.hpp).
//   4. The brackets are sized, and multiplied out (multiply_out.hpp).
//   5. Each product is cut into factors (cut_factors.hpp), and put in order (standard_order.hpp).
//   6. The indices take their values (syntax.hpp), and the names become letters (term_builder.hpp).
#pragma once

#include "model/model.hpp"
#include "terms/extent.hpp"

#include <string_view>

namespace opbasis {

/// One operator: a braced sum, or a bare one such as `Psi.M.Psi - 1/2*tr(M)*Psi.Psi`.
Operator parseOperator(const Model& model, std::string_view text);
/// The same, where an index can be free: one operator for each value of those that are.
std::vector<Operator> parseComponents(const Model& model, std::string_view text);

/// Any number of those: as the formats `text` and `latex` print them, or else one to a line.
std::vector<Operator> parseOperators(const Model& model, std::string_view text);
/// What parseComponents and parseOperators would give, without the work of expanding it.
Extent extentOfComponents(const Model& model, std::string_view text);
Extent extentOfOperators(const Model& model, std::string_view text);

/// An operator in which every term has one unpaired Colour.
Operator parseColouredOperator(const Model& model, std::string_view text);

/// A template. Indices that are written stay fixed; an Algebra that is left out is its identity.
Term parseTemplate(const Model& model, std::string_view text);

/// Blocks with their indices, joined by dots, and the factor that their index symmetries give.
std::pair<Term, Number> parseBlocks(const Model& model, std::string_view text);

/// Whether the notation gives this name a meaning of its own.
bool isReservedName(std::string_view name);

} // namespace opbasis
