#pragma once

#include "planning/stage.hpp"

namespace opbasis {

/// The built-in steps and those of the plugins, by name. Throws if a plugin takes the name of a
/// step of the first release.
std::map<std::string, StageKind> stageKinds(const Toolbox& toolbox);

template <class Kind>
StageKind stageKindOf(std::vector<std::string> keys) {
  return {std::move(keys), [](const StageSetup& setup) { return std::make_unique<Kind>(setup); }};
}

StageKind basisStep();
StageKind mixingStep();
StageKind anomalousStep();
StageKind symmetriesStep();
StageKind expandStep();
StageKind improveStep();
StageKind extrapolateStep();
StageKind groupStep();
StageKind decomposeStep();
StageKind overcompleteStep();
StageKind countStep();
StageKind operatorsStep();
StageKind insertStep();
StageKind productStep();
StageKind symmetriseStep();
/// For a HadronStep. `context` describes it in messages.
StageKind hadronsStep(const std::string& context, const Provided<Step>& step);
StageKind pluginStep(const std::string& name, const Provided<Step>& step);

} // namespace opbasis
