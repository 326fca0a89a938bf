#pragma once

#include "deriving/particles.hpp"
#include "results/step_result.hpp"

namespace opbasis {

/// The rows of every irrep and isospin of a problem, certified by the count. The model is
/// modelOfHadrons.
StepResult hadronResult(const Model& model, const HadronProblem& problem,
                        const std::vector<FoundParticle>& particles);

} // namespace opbasis
