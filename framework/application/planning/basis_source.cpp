#include "planning/basis_source.hpp"

#include "one_loop/one_loop.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {

std::optional<BasisSource> findBasisSource(const StageSetup& setup, const Setting& name) {
  const std::optional<EarlierStep> source = setup.earlier(name);
  if (!source) {
    return std::nullopt;
  }
  requireBilinears(name, source->stage, setup.arguments.key());
  const std::optional<BasisPlan> plan = source->stage.basisPlan();
  if (!plan) {
    name.fail(fmt::format("'{}' is no reduced basis; '{}' reads a step 'basis' or 'mixing'",
                          name.text(), setup.arguments.key()));
  }
  if (!plan->listsZeros) {
    name.fail(fmt::format(
        "'{}' says 'list_zeros: false', and '{}' needs the operators that count as zero",
        name.text(), setup.arguments.key()));
  }
  return BasisSource{&source->model, *plan};
}

std::optional<BasisSource> readBasisSource(const StageSetup& setup) {
  const Setting& of = setup.arguments.at("of");
  std::optional<BasisSource> source = findBasisSource(setup, of);
  if (const Setting* model = setup.arguments.find("model");
      source && model != nullptr && setup.model.name != source->model->name) {
    model->fail("the basis '" + of.text() + "' has another model; leave 'model' out");
  }
  return source;
}

void requireOneLoop(const Setting& arguments, const BasisSource& source) {
  for (const Problem& problem : source.plan.problems) {
    if (const std::string why = whyNoOneLoop(source.model->model, problem); !why.empty()) {
      arguments.fail(fmt::format("the one-loop mixing of '{}' cannot be computed: {}",
                                 arguments.at("of").text(), why));
    }
  }
}

void requireBasesOfAction(const Setting& of, const BasisSource& source) {
  const Model& model = source.model->model;
  const auto refuse = [&](const std::string& why) {
    of.fail(fmt::format("'{}' is not the basis of an action's artefacts: {}", of.text(), why));
  };
  if (!source.model->lattice->action) {
    refuse("its model has no 'action'");
  }
  if (!source.plan.isComplete) {
    refuse("it has only some of the templates");
  }
  for (const Generator& generator : model.group.generators()) {
    if (!generator.action.target().isOne()) {
      refuse("its sign under " + generator.name + " is not +");
    }
  }
  bool hasArtefacts = false;
  for (const Problem& problem : source.plan.problems) {
    if (problem.target != Target::Action || contains(problem.integrated, false)) {
      refuse("it keeps total derivatives");
    }
    if (problem.irrep || !problem.flavourChange.empty()) {
      refuse("it has quantum numbers of its own");
    }
    hasArtefacts = hasArtefacts || model.alphabet.dimension(problem.units) > 4;
  }
  if (!hasArtefacts) {
    refuse("it has no dimension above 4");
  }
}

} // namespace opbasis
