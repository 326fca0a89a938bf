#pragma once

#include "fields/field_term.hpp"
#include "hadrons/hadron_operator.hpp"
#include "terms/operator.hpp"

#include <variant>

namespace opbasis {

/// A sum of products of bilinears, of single fields, or of hadrons. Those of one result are all of
/// one kind.
using AnyOperator = std::variant<Operator, FieldOperator, HadronOperator>;

/// As the catalogue keeps the last two kinds:
///
///     {"fields":  [[coefficient, [total derivatives], [field, …]], …]}
///     {"hadrons": [[coefficient, [[p₁, p₂, p₃, 2I₃, row], …]], …]}
///
/// A field is [species, component, [derivatives], whether it opens a pair, Γ, colour link].
std::string storedForm(const AnyOperator& op);
AnyOperator anyFromStoredForm(const std::string& stored);

} // namespace opbasis
