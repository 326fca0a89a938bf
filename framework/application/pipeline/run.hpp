#pragma once

#include "pipeline/pipeline.hpp"
#include "pipeline/recorder.hpp"

namespace opbasis {

/// Runs the steps, and hands the results that are not quiet to `deliver`. Only then does it wait
/// for the catalogue, if it must.
void runPipeline(const Pipeline& pipeline, const Notify& notify,
                 const std::function<void(std::vector<Result>)>& deliver);

} // namespace opbasis
