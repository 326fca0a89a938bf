#pragma once

#include "groups/symmetry.hpp"
#include "planning/stage.hpp"
#include "results/details.hpp"

namespace opbasis {

std::array<int, 3> readMomentum(const Setting& momentum);
/// The keys `group` and `momentum`.
GroupChoice readGroupChoice(const Setting& arguments);
/// Also checks that the model has the group that is named.
Symmetry readSymmetry(const StageSetup& setup, const Model& model, bool isDouble = false);

/// The keys `irrep` and `row`, for operators with or without half-integer spin. Those with it must
/// have an irrep.
std::optional<IrrepTarget> readIrrepTarget(const StageSetup& setup, const Model& model,
                                           bool hasHalfIntegerSpin);
/// The same for products of bilinears.
void readIrrep(const StageSetup& setup, Problem& problem);

GroupDetails describeGroup(const Symmetry& symmetry);
IrrepDetails describeIrrep(const Multiplets& multiplets);

} // namespace opbasis
