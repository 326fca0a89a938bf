// Reads the text notation, with or without summed indices, and the printed form.
// Mistakes throw an InputError that points at the column.
#pragma once

#include "model/model.hpp"
#include "terms/extent.hpp"

#include <string_view>

namespace opbasis {

/// One operator: a braced sum, or a bare one such as `Psi.M.Psi - 1/2*tr(M)*Psi.Psi`.
Operator parseOperator(const Model& model, std::string_view text);
/// The same, where an index can be free: one operator for each value of those that are.
std::vector<Operator> parseComponents(const Model& model, std::string_view text);

/// Any number of those: braced sums as `--format text` prints them, and others one to a line.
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
