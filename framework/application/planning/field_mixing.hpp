// The lists that a baryon, or an operator with static quarks, mixes with. It is taken apart
//
//   1. by the members of flavour multiplets, each with its images under the finite symmetries;
//   2. by the irreps of the symmetries that keep its quarks.
//
// An open spinor index stands for four components. An irrep gets the row of the first that has it.
#pragma once

#include "planning/field_plan.hpp"

namespace opbasis {

/// `given` holds the operator. Each list has `mixedHalves`, and as `halves` every dimension up to
/// that.
FieldPlan readFieldMixing(const StageSetup& setup, const Setting& given, Target unlessGiven);

/// The members of flavour multiplets that an operator can have a part in.
std::vector<FlavourMember> possibleMembersOf(const FieldTheory& theory, const FieldOperator& op);

} // namespace opbasis
