// The steps `basis`, `mixing` and `count` for baryons and static quarks.

#include "config/yaml.hpp"
#include "count/single_fields/field_count.hpp"
#include "deriving/field_derivation.hpp"
#include "planning/field_mixing.hpp"
#include "planning/problem_settings.hpp"
#include "results/stored_problem.hpp"
#include "steps/field_steps.hpp"

#include <deque>

namespace opbasis {
namespace {

/// What these steps share: a result for each list and each of its dimensions.
class FieldListStage : public Stage {
public:
  bool writesSingleFields() const override { return true; }

protected:
  FieldListStage(const StageSetup& setup, FieldPlan plan)
      : arguments_(setup.arguments), plan_(std::move(plan)) {
    for (const FieldList& list : plan_.lists) {
      blaming(arguments_, [&] { derivations_.emplace_back(setup.model.model, theory(), list); });
    }
  }

  const FieldTheory& theory() const { return *plan_.theory; }

  void forEachProblem(
      const std::function<void(const FieldDerivation&, const FieldProblem&)>& visit) const {
    for (std::size_t k = 0; k < plan_.lists.size(); ++k) {
      for (const int halves : plan_.lists[k].halves) {
        visit(derivations_[k], plan_.lists[k].at(theory(), halves));
      }
    }
  }

  const Setting& arguments_;

private:
  FieldPlan plan_;
  std::deque<FieldDerivation> derivations_;
};

class FieldBasisStage : public FieldListStage {
public:
  FieldBasisStage(const StageSetup& setup, FieldPlan plan, ResultKind kind)
      : FieldListStage(setup, std::move(plan)),
        kind_(kind), options_{setup.options.limits, setup.style, std::nullopt} {
    if (const Setting* arithmetic = arguments_.find("arithmetic")) {
      options_.arithmetic =
          arithmetic->choice({"exact", "modular"}) == 0 ? Arithmetic::Exact : Arithmetic::Modular;
    }
    if (const Setting* certify = arguments_.find("certify")) {
      options_.certify = certify->boolean();
    }
    forEachProblem([&](const FieldDerivation& derivation, const FieldProblem& problem) {
      blaming(arguments_, [&] { derivation.checkSize(problem, options_.limits); });
    });
  }

  void run(Workspace& workspace) const override {
    forEachProblem([&](const FieldDerivation& derivation, const FieldProblem& problem) {
      const std::string identity = problemJson(problem) +
                                   detailsJson(derivation.detailsOf(problem)) +
                                   (options_.certify ? "" : "uncertified") +
                                   (options_.arithmetic == Arithmetic::Exact ? "exact" : "");
      const std::string work = "dimension " + problem.dimension().text() + ": operators";
      workspace.produce(identity, nullptr, [&] {
        StepResult made = derivation.basis(
            problem, options_, [&](double fraction) { workspace.progress(work, fraction); });
        made.kind = kind_;
        return made;
      });
    });
  }

private:
  ResultKind kind_;
  FieldDerivation::Options options_;
};

class FieldCountStage : public FieldListStage {
public:
  explicit FieldCountStage(const StageSetup& setup)
      : FieldListStage(setup, readFieldPlan(setup, highestBasisDimension)) {
    forEachProblem([&](const FieldDerivation& /*derivation*/, const FieldProblem& problem) {
      if (const std::string why = whyNoFieldCount(theory(), problem); !why.empty()) {
        arguments_.fail("this cannot be counted: " + why);
      }
    });
  }

  bool writesOperators() const override { return false; }

  void run(Workspace& workspace) const override {
    forEachProblem([&](const FieldDerivation& derivation, const FieldProblem& problem) {
      const Details details = derivation.detailsOf(problem);
      workspace.produce(problemJson(problem) + detailsJson(details), nullptr, [&] {
        workspace.progress("counting", 0);
        const Sizes sizes = derivation.sizes(problem);
        StepResult made = resultFor(ResultKind::Count, problem);
        made.details = details;
        made.result.size = sizes.onShell;
        made.result.offShellSize = sizes.offShell;
        made.result.whyUncertified = onlyCounted;
        return made;
      });
    });
  }
};

FieldPlan readPlanLike(const StageSetup& setup, const Setting& like) {
  FieldPlan plan = readFieldMixing(setup, like, Target::Action);
  for (FieldList& list : plan.lists) {
    list.halves = readHalves(setup, list.problem.netQuarks(), highestBasisDimension);
    list.mixedHalves.reset();
  }
  return plan;
}

} // namespace

std::unique_ptr<Stage> makeFieldBasisStage(const StageSetup& setup) {
  const Setting* like = setup.arguments.find("like");
  std::vector<std::string> keys{"dimension",  "target",   "integrate_over",
                                "group",      "momentum", "spin_symmetry",
                                "arithmetic", "certify",  "like"};
  if (like == nullptr) {
    keys.insert(keys.end(),
                {"quarks", "flavour_change", "isospin", "flavour_irrep", "irrep", "row"});
  }
  requireKeysForFields(setup.arguments, keys);
  return std::make_unique<FieldBasisStage>(
      setup,
      like != nullptr ? readPlanLike(setup, *like) : readFieldPlan(setup, highestBasisDimension),
      ResultKind::Basis);
}

std::unique_ptr<Stage> makeFieldMixingStage(const StageSetup& setup) {
  requireKeysForFields(setup.arguments,
                       {"operator", "target", "group", "momentum", "spin_symmetry"});
  return std::make_unique<FieldBasisStage>(
      setup, readFieldMixing(setup, setup.arguments.at("operator"), Target::Field),
      ResultKind::Mixing);
}

std::unique_ptr<Stage> makeFieldCountStage(const StageSetup& setup) {
  return std::make_unique<FieldCountStage>(setup);
}

} // namespace opbasis
