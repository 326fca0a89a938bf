#pragma once

#include "groups/symmetry.hpp"
#include "planning/stage.hpp"
#include "results/details.hpp"

namespace opbasis {

/// The keys `group` and `momentum`.
GroupChoice readGroupChoice(const Setting& arguments);
/// Also checks that the model has the group that is named.
Symmetry readSymmetry(const StageSetup& setup, const Model& model);

/// The keys `irrep` and `row`, if they are given.
void readIrrep(const StageSetup& setup, Problem& problem);

GroupDetails describeGroup(const Symmetry& symmetry);
IrrepDetails describeIrrep(const Multiplets& multiplets);

} // namespace opbasis
