// The steps `operators` and `decompose` for baryons and static quarks.

#include "config/model_settings.hpp"
#include "config/yaml.hpp"
#include "deriving/field_decomposition.hpp"
#include "planning/field_plan.hpp"
#include "planning/field_source.hpp"
#include "planning/irrep_settings.hpp"
#include "quarks/field_text.hpp"
#include "results/assumptions.hpp"
#include "results/field_findings.hpp"
#include "steps/field_steps.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

std::optional<FlavourPair> readFieldDoublet(const StageSetup& setup) {
  const Setting* key = setup.arguments.find("isospin");
  if (key == nullptr) {
    return std::nullopt;
  }
  const Model& model = setup.model.model;
  const auto [up, down] = readFlavourPair(*key, model.alphabet);
  if (up == down || model.alphabet.hasFlavourGroups() || contains(model.staticFlavours, up) ||
      contains(model.staticFlavours, down)) {
    key->fail("isospin: name two light flavours of a model without flavour groups");
  }
  return FlavourPair(up, down);
}

/// Its operators are its identity.
class FromFieldSource : public Stage {
public:
  std::vector<Setting> reads() const override { return source_.reads(); }
  bool readsSingleFields() const override { return true; }
  bool writesSingleFields() const override { return true; }

  void run(Workspace& workspace) const override {
    const std::vector<FieldOperator> operators =
        blaming(arguments_, [&] { return source_.operators(workspace); });
    std::string identity = detailsJson(detailsOfFields(*theory_)) + choices();
    for (const FieldOperator& op : operators) {
      identity += fieldOperatorText(*theory_, op);
    }
    workspace.produce(identity, nullptr,
                      [&] { return blaming(arguments_, [&] { return make(operators); }); });
  }

protected:
  explicit FromFieldSource(const StageSetup& setup)
      : arguments_(setup.arguments), theory_(readFieldTheory(setup, readFieldDoublet(setup))),
        source_(setup, *theory_) {}

  virtual StepResult make(const std::vector<FieldOperator>& operators) const = 0;
  /// What else decides the result.
  virtual std::string choices() const { return {}; }
  const FieldTheory& theory() const { return *theory_; }

private:
  const Setting& arguments_;
  std::shared_ptr<const FieldTheory> theory_;
  FieldSource source_;
};

class FieldOperatorsStage : public FromFieldSource {
public:
  explicit FieldOperatorsStage(const StageSetup& setup) : FromFieldSource(setup) {}

private:
  StepResult make(const std::vector<FieldOperator>& operators) const override {
    StepResult made;
    made.result.whyUncertified = noCountApplies;
    made.details = detailsOfFields(theory());
    made.details.assumptions = detailsOfUnreducedList().assumptions;
    for (const FieldOperator& op : operators) {
      made.add(theory(), op);
    }
    return made;
  }
};

class FieldDecomposeStage : public FromFieldSource {
public:
  explicit FieldDecomposeStage(const StageSetup& setup)
      : FromFieldSource(setup), model_(setup.model.model),
        choice_(readGroupChoice(setup.arguments)) {
    group_.group = describeGroup(readSymmetry(setup, model_));
  }

private:
  StepResult make(const std::vector<FieldOperator>& operators) const override {
    return decomposeFields(model_, theory(), choice_, operators);
  }
  std::string choices() const override { return detailsJson(group_); }

  const Model& model_;
  GroupChoice choice_;
  Details group_;
};

} // namespace

std::unique_ptr<Stage> makeFieldOperatorsStage(const StageSetup& setup) {
  return std::make_unique<FieldOperatorsStage>(setup);
}

std::unique_ptr<Stage> makeFieldDecomposeStage(const StageSetup& setup) {
  requireKeysForFields(setup.arguments, {"text", "file", "of", "group", "momentum", "isospin"});
  return std::make_unique<FieldDecomposeStage>(setup);
}

} // namespace opbasis
