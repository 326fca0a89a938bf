// The step that a plugin's HadronStep stands for.

#include "config/yaml.hpp"
#include "deriving/hadron_result.hpp"
#include "hadrons/hadron_symmetry.hpp"
#include "planning/field_source.hpp"
#include "planning/hadron_model.hpp"
#include "quarks/field_parser.hpp"
#include "steps/steps.hpp"

namespace opbasis {
namespace {

class HadronsStage : public Stage {
public:
  HadronsStage(const StageSetup& setup, const std::vector<Hadron>& known)
      : arguments_(setup.arguments), limits_(setup.options.limits),
        settings_(readHadronSettings(setup, known)),
        model_(setup.model.name, setup.model.settings, setup.model.toolbox,
               blaming(arguments_, [&] { return modelOfHadrons(setup.model.model); }),
               setup.model.lattice),
        theory_(blaming(arguments_, [&] { return FieldTheory(model_.model, FlavourPair(0, 1)); })) {
    for (const GivenParticle& given : settings_.particles) {
      written_.push_back(given.result ? std::nullopt : std::optional(writtenParticle(given)));
    }
    if (reads().empty()) {
      problemWith(particles(nullptr));
    }
  }

  std::vector<Setting> reads() const final {
    std::vector<Setting> names;
    for (const GivenParticle& given : settings_.particles) {
      if (given.result) {
        names.push_back(*given.result);
      }
    }
    return names;
  }

  bool writesOperators() const override { return false; }
  bool readsSingleFields() const override { return true; }
  const NamedModel* ownModel() const override { return &model_; }

  void run(Workspace& workspace) const override {
    const std::vector<FoundParticle> found = particles(&workspace);
    const HadronProblem problem = problemWith(found);
    HadronDetails identity{problem};
    for (const FoundParticle& particle : found) {
      identity.particles.push_back({{}, particle.operators});
    }
    Details details;
    details.hadrons = std::make_shared<const HadronDetails>(std::move(identity));
    workspace.produce(detailsJson(details), nullptr, [&] {
      workspace.progress("projecting", 0);
      return hadronResult(model_.model, problem, found);
    });
  }

private:
  FoundParticle writtenParticle(const GivenParticle& given) const {
    return blaming(given.setting, [&] {
      if (given.text.empty()) {
        return particleWithoutOperator(model_.model, given);
      }
      std::vector<FieldOperator> operators;
      for (SpinorComponents& components : parseFieldOperator(model_.model, theory_, given.text)) {
        std::ranges::move(components, std::back_inserter(operators));
      }
      return findParticle(model_.model, theory_, given, operators);
    });
  }

  /// The workspace can be null if no particle comes from an earlier result.
  std::vector<FoundParticle> particles(const Workspace* workspace) const {
    std::vector<FoundParticle> found;
    for (std::size_t k = 0; k < written_.size(); ++k) {
      const GivenParticle& given = settings_.particles[k];
      found.push_back(written_[k] ? *written_[k] : blaming(given.setting, [&] {
        const std::vector<FieldOperator> operators =
            readFieldResult(*workspace, model_.model, theory_, given.result.value());
        if (operators.empty()) {
          throw InputError("'" + given.result->text() + "' has no operator for this particle");
        }
        return findParticle(model_.model, theory_, given, operators);
      }));
    }
    return found;
  }

  HadronProblem problemWith(const std::vector<FoundParticle>& found) const {
    HadronProblem problem = settings_.problem;
    std::vector<int> rows;
    for (const FoundParticle& each : found) {
      problem.particles.push_back(each.particle);
      rows.push_back(each.rows);
    }
    checkHadronProblem(arguments_, problem, rows, limits_);
    if (const Setting* irrep = arguments_.find("irrep")) {
      problem.irrep = blaming(
          *irrep, [&] { return HadronSymmetry(model_.model, problem).irreps().at(0)->name; });
    }
    return problem;
  }

  const Setting& arguments_;
  const Limits& limits_;
  HadronSettings settings_;
  NamedModel model_;
  FieldTheory theory_;
  /// For each particle that no earlier result gives.
  std::vector<std::optional<FoundParticle>> written_;
};

} // namespace

StageKind hadronsStep(const std::string& context, const Provided<Step>& step) {
  const auto make = [step, context](const StageSetup& setup) {
    const auto& own = dynamic_cast<const HadronStep&>(*step.part);
    return std::make_unique<HadronsStage>(
        setup, askPlugin(setup.arguments, context, [&] { return own.particles(); }));
  };
  return {step->keys(), make, true};
}

} // namespace opbasis
