#pragma once

#include "planning/stage.hpp"

namespace opbasis {

/// The key `flavour_irrep`, for a problem whose other keys have been read. With flavour groups, it
/// sets what the problem asks of them, and makes its flavour change one between multiplets.
void readFlavourIrrep(const StageSetup& setup, Problem& problem);

} // namespace opbasis
