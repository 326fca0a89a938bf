#pragma once

#include "planning/stage.hpp"

namespace opbasis {

/// "(8,1)", which YAML also lets the user write as [8, 1].
std::string textOfIrrep(const Setting& irrep);
/// Fails at this `flavour_irrep` if there are none.
void requireFlavourGroups(const Setting& irrep, const Alphabet& alphabet);

/// The key `flavour_irrep`, for a problem whose other keys have been read. With flavour groups, it
/// sets what the problem asks of them, and makes its flavour change one between multiplets.
void readFlavourIrrep(const StageSetup& setup, Problem& problem);

} // namespace opbasis
