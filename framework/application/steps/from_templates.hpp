// What the steps that start from templates share.
#pragma once

#include "count/step_count.hpp"
#include "deriving/derivation.hpp"
#include "planning/template_plan.hpp"

namespace opbasis {

/// A text that determines the templates and their roles.
std::string identityOf(const Model& model, const std::vector<Template>& templates);

class FromTemplates : public Stage {
protected:
  FromTemplates(const StageSetup& setup, TemplatePlan plan)
      : arguments_(setup.arguments), model_(setup.model.model), plan_(std::move(plan)),
        count_(model_, plan_.highestUnits()) {}

  Derivation::Report reporter(const Workspace& workspace, const Problem& problem) const {
    return [&workspace, prefix = "dimension " + model_.alphabet.dimension(problem.units).text() +
                                 ": "](const std::string& work, double fraction) {
      workspace.progress(prefix + work, fraction);
    };
  }

  const Setting& arguments_;
  const Model& model_;
  TemplatePlan plan_;
  mutable StepCount count_;
};

} // namespace opbasis
