#pragma once

#include "pipeline/configuration.hpp"

#include <opbasis/pipeline.hpp>

namespace opbasis {

/// Runs the steps, and hands the results that are not quiet to `deliver`. Only then does it wait
/// for the catalogue, if it must.
void runSteps(const Configuration& configuration, const Deliver& deliver, const Notify& notify);

} // namespace opbasis
