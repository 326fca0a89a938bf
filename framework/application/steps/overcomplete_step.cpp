#include "config/yaml.hpp"
#include "flavour/problem_model.hpp"
#include "planning/job_size.hpp"
#include "results/assumptions.hpp"
#include "results/stored_problem.hpp"
#include "steps/from_templates.hpp"
#include "steps/steps.hpp"

namespace opbasis {
namespace {

class OvercompleteStage : public FromTemplates {
public:
  explicit OvercompleteStage(const StageSetup& setup) : FromTemplates(setup, TemplatePlan(setup)) {
    for (const Problem& problem : plan_.problems()) {
      blaming(arguments_,
              [&] { checkOvercompleteSize(model_, plan_, problem, count_, setup.options.limits); });
    }
  }

  void run(Workspace& workspace) const override {
    for (const Problem& problem : plan_.problems()) {
      const std::vector<Template> templates = plan_.templates(problem, nullptr, false);
      workspace.produce(identityOf(model_, templates) + problemJson(problem), nullptr, [&] {
        const Model working = modelOfMultiplets(model_, problem);
        StepResult made =
            Derivation(working, problem, nullptr, templates, reporter(workspace, problem))
                .overcomplete();
        made.result.target.clear();
        made.result.whyUncertified = "an overcomplete basis is not reduced";
        made.details = detailsOfUnreducedList();
        describeFlavourIrreps(model_, problem, made.details);
        return made;
      });
    }
  }
};

} // namespace

StageKind overcompleteStep() {
  return stageKindOf<OvercompleteStage>(TemplatePlan::keys());
}

} // namespace opbasis
