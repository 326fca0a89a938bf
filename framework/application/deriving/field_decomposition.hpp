// Operators of single fields as rows of irreps. With the projectors P of fields/field_symmetry.hpp,
// each P(1, j) O that is independent of the earlier ones starts a copy, whose row r is P(r, j) O.
#pragma once

#include "fields/field_symmetry.hpp"
#include "results/step_result.hpp"

namespace opbasis {

/// The operators must have the same net numbers of quarks. If the theory has a doublet, each copy
/// has one isospin, and is listed with I₃ = I.
StepResult decomposeFields(const Model& model, const FieldTheory& theory, GroupChoice choice,
                           const std::vector<FieldOperator>& operators);

} // namespace opbasis
