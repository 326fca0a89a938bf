#include "planning/field_plan.hpp"

#include "config/yaml.hpp"
#include "notation/parser.hpp"
#include "planning/irrep_settings.hpp"
#include "planning/problem_settings.hpp"
#include "planning/quark_content.hpp"
#include "quarks/field_parser.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {

FieldProblem FieldList::at(const FieldTheory& theory, int ownHalves) const {
  FieldProblem own = problem;
  own.halves = ownHalves;
  own.members = membersListedWith(kept, theory, problem.members.at(0), ownHalves);
  return own;
}

bool isWrittenInFields(const Model& model, const std::string& text) {
  if (!model.staticFlavours.empty()) {
    return true;
  }
  if (!hasDiquark(text)) {
    return false;
  }
  try {
    extentOfOperators(model, text);
    return false;
  } catch (const InputError&) {
    return true;
  }
}

bool asksForFields(const StageSetup& setup) {
  const Model& model = setup.model.model;
  const auto has = [&](const char* key) { return setup.arguments.find(key) != nullptr; };
  const auto holdsBaryon = [&](const char* key) {
    return has(key) && isWrittenInFields(model, setup.arguments.at(key).text());
  };
  return !model.staticFlavours.empty() || has("quarks") || has("isospin") || has("spin_symmetry") ||
         holdsBaryon("operator") || holdsBaryon("like");
}

void requireKeysForFields(const Setting& arguments, const std::vector<std::string>& keys) {
  for (const Setting& entry : arguments.entries()) {
    if (!contains(keys, entry.key()) && !findKeyword(entry.key(), {"as", "model", "quiet"})) {
      entry.fail(fmt::format("{} cannot be used here; for baryons and static quarks this step "
                             "takes {}",
                             entry.key(), join(keys, ", ")));
    }
  }
}

std::shared_ptr<const FieldTheory> readFieldTheory(const StageSetup& setup,
                                                   std::optional<FlavourPair> doublet) {
  return blaming(setup.arguments,
                 [&] { return std::make_shared<const FieldTheory>(setup.model.model, doublet); });
}

FieldProblem readFieldTarget(const StageSetup& setup, Target unlessGiven) {
  const Problem read = readTarget(setup, unlessGiven);
  FieldProblem problem;
  problem.target = read.target;
  problem.integrated = read.integrated;
  return problem;
}

std::vector<int> readHalves(const StageSetup& setup, int netQuarks, int highest) {
  std::vector<int> halves;
  for (const auto& [dimension, blamed] : readDimensionValues(setup, highest)) {
    const std::optional<std::int64_t> twice = (dimension * 2).toInteger();
    if (!twice || (*twice - netQuarks) % 2 != 0) {
      const int lowest = std::max(3 * netQuarks, 6);
      blamed.fail(fmt::format("no operator with these quarks has the dimension {}; theirs are {}, "
                              "{}, {} and so on",
                              dimension.text(), Rational(lowest, 2).text(),
                              Rational(lowest + 2, 2).text(), Rational(lowest + 4, 2).text()));
    }
    halves.push_back(static_cast<int>(*twice));
  }
  if (halves.empty()) {
    setup.arguments.fail(setup.arguments.key() + " needs a 'dimension'");
  }
  return halves;
}

std::optional<bool> readSpinSymmetry(const StageSetup& setup) {
  const Setting* key = setup.arguments.find("spin_symmetry");
  if (key != nullptr && setup.model.model.staticFlavours.empty()) {
    key->fail("spin_symmetry needs a static quark in the model, as in 'static: [h]'");
  }
  return key != nullptr ? std::optional(key->boolean()) : std::nullopt;
}

FieldPlan readFieldPlan(const StageSetup& setup, int highestDimension) {
  const Setting& arguments = setup.arguments;
  const Model& model = setup.model.model;
  QuarkContent content = readQuarkContent(setup);
  const FieldTheory& theory = *content.theory;

  const Weight& weight = content.member.back();
  FieldList list{readFieldTarget(setup, Target::Action),
                 blaming(arguments, [&] { return modelKeeping(model, theory, weight); })};
  FieldProblem& problem = list.problem;
  problem.members = {content.member};
  problem.doublet = theory.doublet();
  problem.hasSpinSymmetry = readSpinSymmetry(setup).value_or(false);
  list.halves = readHalves(setup, problem.netQuarks(), highestDimension);
  list.remarks = std::move(content.remarks);

  problem.irrep = readIrrepTarget(setup, list.kept, problem.netQuarks() % 2 != 0);
  return {content.theory, {std::move(list)}};
}

} // namespace opbasis
