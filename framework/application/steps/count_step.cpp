#include "count/count.hpp"
#include "deriving/caveats.hpp"
#include "flavour/problem_model.hpp"
#include "model/flavours.hpp"
#include "planning/field_plan.hpp"
#include "planning/problem_settings.hpp"
#include "results/details.hpp"
#include "results/stored_problem.hpp"
#include "steps/field_steps.hpp"
#include "steps/steps.hpp"

namespace opbasis {
namespace {

class CountStage : public Stage {
public:
  explicit CountStage(const StageSetup& setup)
      : model_(setup.model.model), highest_(readProblem(setup)),
        dimensions_(readDimensions(setup, highestCountDimension)) {
    if (dimensions_.empty()) {
      setup.arguments.fail("count needs a 'dimension'");
    }
    highest_.units = *std::max_element(dimensions_.begin(), dimensions_.end());
    if (const Setting* continuum = setup.arguments.find("continuum")) {
      highest_.underAllRotations = continuum->boolean();
    }
    if (const std::string why = whyNoCount(model_, highest_); !why.empty()) {
      setup.arguments.fail("this model cannot be counted: " + why);
    }
    if (listsMembers(model_, highest_)) {
      setup.arguments.fail("this model cannot be counted: degenerate masses break a chiral group, "
                           "and only a 'basis' step "
                           "finds which operators then coincide");
    }
  }

  bool writesOperators() const override { return false; }

  void run(Workspace& workspace) const override {
    std::vector<Sizes> sizes;
    // With flavour groups, the count always uses the Fierz identities.
    const Model counted = highest_.flavour ? withFierzIdentities(model_) : model_;
    Caveats caveats(counted, highest_.units);
    for (const int units : dimensions_) {
      Problem problem = highest_;
      problem.units = units;
      workspace.produce(problemJson(problem), nullptr, [&] {
        if (sizes.empty()) {
          workspace.progress("counting", 0);
          sizes = countOperators(model_, highest_);
        }
        StepResult made = resultFor(ResultKind::Count, model_, problem);
        if (problem.irrep) {
          made.details.remarks = {"multiplets in the irrep " + problem.irrep->name};
        }
        if (problem.underAllRotations) {
          made.details.remarks = {"invariants of all rotations"};
        }
        describeFlavourIrreps(model_, problem, made.details);
        caveats.add(made.details, problem, sizes[units], true, nullptr);
        made.result.size = sizes[units].onShell;
        made.result.offShellSize = sizes[units].offShell;
        made.result.whyUncertified = onlyCounted;
        return made;
      });
    }
  }

private:
  const Model& model_;
  Problem highest_;
  std::vector<int> dimensions_;
};

} // namespace

StageKind countStep() {
  const auto make = [](const StageSetup& setup) -> std::unique_ptr<Stage> {
    return asksForFields(setup) ? makeFieldCountStage(setup) : std::make_unique<CountStage>(setup);
  };
  return {{"dimension", "target", "integrate_over", "flavour_change", "flavour_irrep", "irrep",
           "group", "momentum", "continuum", "quarks", "isospin", "spin_symmetry"},
          make,
          true};
}

} // namespace opbasis
