#pragma once

#include "planning/stage.hpp"

namespace opbasis {

/// The packed letters of the normal form end here; the count's 64-bit characters end a little
/// later.
inline constexpr int highestBasisDimension = 16;
inline constexpr int highestCountDimension = 20;

/// The keys `target` and `integrate_over`.
Problem readTarget(const StageSetup& setup, Target unlessGiven);

/// The value of `flavour_change`: one pair, or a list of them.
std::vector<FlavourPair> readFlavourPairs(const Setting& change, const Alphabet& alphabet);

/// The keys `target`, `integrate_over`, `flavour_change`, `irrep` and `flavour_irrep`. The
/// dimension is left at 0, and so are the irreps if an operator is to give them.
Problem readProblem(const StageSetup& setup, Target unlessGiven = Target::Action);

/// Throws an InputError unless a basis can have this flavour change.
void checkFlavourChange(const Model& model, const std::vector<FlavourPair>& pairs);

/// The key `dimension`, or the options' in its place, each with what to blame for it. Empty if
/// there is neither.
std::vector<std::pair<Rational, Setting>> readDimensionValues(const StageSetup& setup, int highest);
/// The same in units.
std::vector<int> readDimensions(const StageSetup& setup, int highest);

} // namespace opbasis
