// The steps `basis` and `mixing`.

#include "config/keywords.hpp"
#include "config/yaml.hpp"
#include "count/certificate.hpp"
#include "deriving/derivation.hpp"
#include "deriving/members.hpp"
#include "flavour/problem_model.hpp"
#include "notation/printer.hpp"
#include "numbers/residue.hpp"
#include "planning/field_plan.hpp"
#include "planning/irrep_settings.hpp"
#include "planning/job_size.hpp"
#include "planning/mixing.hpp"
#include "planning/operator_source.hpp"
#include "planning/problem_settings.hpp"
#include "planning/template_plan.hpp"
#include "reduction/membership.hpp"
#include "steps/field_steps.hpp"
#include "steps/from_templates.hpp"
#include "steps/steps.hpp"
#include "support/text.hpp"

#include <utility>

namespace opbasis {
namespace {

void remarkOnIntegrationByParts(StepResult& made, Style style) {
  std::vector<std::string> labels;
  for (std::size_t k = 0; k < made.result.operators.size(); ++k) {
    if (made.data[k].isByParts) {
      labels.push_back(style.labelOf(k));
    }
  }
  if (!labels.empty()) {
    made.details.remarks.push_back(join(labels, ", ") + (labels.size() == 1 ? " has" : " have") +
                                   " the symmetries only up to a total derivative.");
  }
}

class BasisStage : public FromTemplates {
public:
  BasisStage(const StageSetup& setup, TemplatePlan plan, Mixing mixing = {},
             std::vector<MixingPart> like = {})
      : FromTemplates(setup, std::move(plan)), mixing_(std::move(mixing)), like_(std::move(like)),
        caveats_(model_, plan_.highestUnits()) {
    checkSizes(setup.options.limits);
    if (const Setting* arithmetic = arguments_.find("arithmetic")) {
      arithmetic_ =
          arithmetic->choice({"exact", "modular"}) == 0 ? Arithmetic::Exact : Arithmetic::Modular;
    }
    if (const Setting* certify = arguments_.find("certify")) {
      certify_ = certify->boolean();
    }
    if (const Setting* listZeros = arguments_.find("list_zeros")) {
      listsZeros_ = listZeros->boolean();
    }
    if (const Setting* continuum = arguments_.find("continuum")) {
      continuum_ = continuum->boolean();
      if (continuum_ && (!model_.vetoes.empty() || hasIrrep())) {
        continuum->fail("continuum cannot be combined with a veto, an irrep or 'like'");
      }
    }
    if (const Setting* prefer = arguments_.find("prefer")) {
      if (hasIrrep()) {
        prefer->fail("prefer cannot be combined with an irrep or 'like'");
      }
      const bool hasKeys = prefer->kind() == Setting::Kind::Map;
      preferred_.emplace(setup, hasKeys ? withKeywords(*prefer, {"text", "file", "of"}) : *prefer);
      admitPreferred(preferred_->written());
    }
  }

  std::vector<Setting> reads() const override {
    return preferred_ ? preferred_->reads() : std::vector<Setting>();
  }

  Extent expected() const override {
    Count operators = 0;
    for (const Problem& problem : plan_.problems()) {
      if (plan_.whyIncomplete().empty()) {
        operators = operators + count_.sizes(problem).value_or(Sizes()).onShell;
      }
    }
    return {operators, operators};
  }

  const NamedModel* ownModel() const override { return mixing_.model.get(); }

  std::optional<BasisPlan> basisPlan() const override {
    return BasisPlan{plan_.problems(), plan_.whyIncomplete().empty(),
                     mixing_.parts.empty() ? like_ : mixing_.parts, listsZeros_};
  }

  void run(Workspace& workspace) const override {
    const std::vector<Admission> preferred =
        admitPreferred(preferred_ ? preferred_->operators(workspace) : std::vector<Operator>());
    // Problems that differ only in their dimension follow each other, and share all this.
    Problem shared;
    std::optional<Model> working;
    std::optional<Symmetry> symmetry;
    std::optional<Multiplets> multiplets;
    for (const Problem& problem : plan_.problems()) {
      shared.units = problem.units;
      if (!working || shared != problem) {
        shared = problem;
        working = modelOfMultiplets(model_, problem);
        if (problem.irrep) {
          multiplets.emplace(symmetry.emplace(*working, problem.irrep->group), *problem.irrep);
        }
      }
      derive(workspace, *working, problem, preferred, multiplets ? &*multiplets : nullptr);
    }
  }

private:
  /// The highest dimension is the likeliest to be refused, and bounds are cheapest there too.
  void checkSizes(const Limits& limits) const {
    std::vector<Problem> problems = plan_.problems();
    std::stable_sort(problems.begin(), problems.end(),
                     [](const Problem& a, const Problem& b) { return a.units > b.units; });
    for (const Problem& problem : problems) {
      blaming(arguments_, [&] { checkBasisSize(model_, plan_, problem, count_, limits); });
    }
  }

  bool hasIrrep() const { return plan_.problems()[0].irrep.has_value(); }

  int unitsOf(const Operator& op) const { return model_.alphabet.units(op.begin()->first); }

  std::vector<Admission> admitPreferred(const std::vector<Operator>& operators) const {
    std::vector<Admission> admitted;
    for (const Operator& op : operators) {
      const auto refuse = [&](const std::string& why) {
        arguments_.at("prefer").fail("preferred operator " + std::to_string(admitted.size() + 1) +
                                     " does not belong to this basis: " + why);
      };
      if (op.isZero()) {
        refuse("it is zero");
      }
      const auto& problems = plan_.problems();
      const auto own = std::find_if(problems.begin(), problems.end(),
                                    [&](const Problem& p) { return p.units == unitsOf(op); });
      const Problem& problem = own != problems.end() ? *own : problems.back();
      const Model working = modelOfMultiplets(model_, problem);
      Admission admission = Membership(working, problem).admit(op);
      if (admission.fault != Admission::Fault::None) {
        refuse(admission.why);
      }
      if (admission.op.isZero()) {
        refuse("it counts as zero");
      }
      admitted.push_back(std::move(admission));
    }
    return admitted;
  }

  /// In a mixing, the part of the operator that this problem's basis must hold.
  const Operator* partToHold(const Problem& problem) const {
    const auto part = std::find_if(mixing_.parts.begin(), mixing_.parts.end(),
                                   [&](const MixingPart& each) { return each.problem == problem; });
    return part != mixing_.parts.end() ? &part->seed : nullptr;
  }

  Details detailsFor(const Problem& problem, const Multiplets* multiplets) const {
    Details details;
    details.listsZeros = listsZeros_;
    if (multiplets != nullptr) {
      details.group = describeGroup(multiplets->symmetry());
      details.irrep = describeIrrep(*multiplets);
      details.rows = problem.irrep->rows;
    }
    if (partToHold(problem) != nullptr || mixing_.parts.empty()) {
      details.remarks = mixing_.remarks;
    }
    describeFlavourIrreps(model_, problem, details);
    details.warnings = mixing_.warnings;
    if (!plan_.whyIncomplete().empty()) {
      details.remarks.emplace_back("Only those total derivatives and equations of motion are "
                                   "divided out that are among the templates.");
    }
    if (const int mixed = mixing_.parts.empty() ? 0 : mixing_.parts[0].problem.units;
        mixed > problem.units) {
      details.powerDivergence = model_.alphabet.dimension(mixed - problem.units);
    }
    return details;
  }

  /// Only the count can vouch for a rank modulo the prime, and not every root of unity has an
  /// image.
  Arithmetic arithmeticFor(const Problem& problem, const Multiplets* multiplets,
                           bool isCounted) const {
    if (multiplets != nullptr) {
      const CharacterTable& table = multiplets->symmetry().table();
      if (!std::ranges::all_of(table.irreps[table.find(problem.irrep->name)].values,
                               Residue::hasImage)) {
        return Arithmetic::Exact;
      }
    }
    return arithmetic_.value_or(isCounted && !countUsesMoreIdentities(model_, problem)
                                    ? Arithmetic::Modular
                                    : Arithmetic::Exact);
  }

  /// `working` is the model of the problem's multiplets.
  void derive(Workspace& workspace, const Model& working, const Problem& problem,
              const std::vector<Admission>& preferred, const Multiplets* multiplets) const {
    const Derivation::Report report = reporter(workspace, problem);
    report("templates", 0);
    const std::vector<Template> templates = plan_.templates(problem, multiplets, true);
    const std::string whyNot = whyUncertified(problem);
    const Arithmetic arithmetic = arithmeticFor(problem, multiplets, whyNot.empty());
    Details details = detailsFor(problem, multiplets);
    const Style& style = workspace.style();
    Preferences preferences{.operators = {},
                            .continuum = continuum_,
                            .style = style,
                            .hasAllTemplates = plan_.whyIncomplete().empty(),
                            .hasPartners = arguments_.find("irrep") != nullptr};
    for (const Admission& admission : preferred) {
      if (unitsOf(admission.op) == problem.units) {
        preferences.operators.push_back(admission.op);
        for (const std::string& change : admission.changes()) {
          details.remarks.push_back("preferred operator " +
                                    std::to_string(preferences.operators.size()) + " " + change);
        }
      }
    }
    const Operator* const member = partToHold(problem);
    std::string identity = identityOf(model_, templates) + whyNot + detailsJson(details) +
                           (arithmetic == Arithmetic::Exact ? "exact" : "") +
                           (continuum_ ? "continuum" : "") +
                           (member != nullptr ? operatorText(model_.alphabet, *member) : "");
    for (const Operator& op : preferences.operators) {
      identity += operatorText(model_.alphabet, op);
    }
    workspace.produce(identity, &problem, [&] {
      const bool hasMembers = listsMembers(model_, problem);
      Derivation derivation(working, problem, multiplets, templates, report);
      Method method{.arithmetic = arithmetic, .journal = workspace.journal()};
      if (arithmetic == Arithmetic::Modular && whyNot.empty() &&
          !countUsesMoreIdentities(model_, problem)) {
        method.counted = count_.sizes(problem);
      }
      StepResult made = blaming(arguments_, [&] {
        return derivation.minimal(preferences, method, hasMembers ? nullptr : member, details);
      });
      made.kind = mixing_.parts.empty() ? ResultKind::Basis : ResultKind::Mixing;
      compareWithCount(made.result, problem, whyNot);

      std::optional<Members> members;
      if (hasMembers) {
        report("members of the multiplets", 0);
        members.emplace(model_, problem, multiplets, style).replaceIn(made);
        if (member != nullptr) {
          blaming(arguments_, [&] { members->checkHold(*member); });
        }
      }

      report("checking the assumptions", 0);
      const Listing listing = members ? members->listing() : derivation.listing();
      const Sizes sizes{made.result.size, made.result.offShellSize};
      caveats_.add(made.details, problem, sizes, plan_.whyIncomplete().empty(), &listing);
      if (!listsZeros_) {
        made.leaveOutZeros();
      } else if (style.literature) {
        made.putBasisFirst();
      }
      if (style.literature) {
        remarkOnIntegrationByParts(made, style);
      }
      return made;
    });
  }

  void compareWithCount(Result& result, const Problem& problem, const std::string& whyNot) const {
    result.whyUncertified = whyNot;
    if (!whyNot.empty()) {
      return;
    }
    const Sizes built{result.size, result.offShellSize};
    const Sizes counted = count_.sizes(problem).value();
    if (countUsesMoreIdentities(model_, problem) && built.offShell > counted.offShell) {
      result.whyUncertified =
          "with flavour groups the count uses the Fierz identities, and the model does not";
      return;
    }
    certify(*result.dimension, built, counted);
    result.certified = true;
  }

  std::string whyUncertified(const Problem& problem) const {
    if (!certify_) {
      return "the step says 'certify: false'";
    }
    return plan_.whyIncomplete().empty() ? whyNoCount(model_, problem) : plan_.whyIncomplete();
  }

  Mixing mixing_;
  /// The parts of the operator of `like`, which need not be in the basis.
  std::vector<MixingPart> like_;
  mutable Caveats caveats_;
  std::optional<Arithmetic> arithmetic_;
  std::optional<OperatorSource> preferred_;
  bool certify_ = true;
  bool listsZeros_ = true;
  bool continuum_ = false;
};

/// With the model that the parts of an operator need, if that is not the step's.
StageSetup setupFor(const StageSetup& setup, const Mixing& mixing) {
  return {setup.arguments, mixing.model ? *mixing.model : setup.model,
          setup.options,   setup.style,
          setup.directory, setup.inputFiles,
          setup.earlier};
}

std::unique_ptr<Stage> makeBasisStage(const StageSetup& setup) {
  if (asksForFields(setup)) {
    return makeFieldBasisStage(setup);
  }
  const Setting* like = setup.arguments.find("like");
  if (like == nullptr) {
    return std::make_unique<BasisStage>(setup, TemplatePlan(setup));
  }
  for (const char* key : {"irrep", "row", "flavour_irrep", "flavour_change"}) {
    if (const Setting* unused = setup.arguments.find(key)) {
      unused->fail(unused->key() +
                   " cannot be combined with 'like', whose operator already says that");
    }
  }
  Mixing mixing = readMixing(setup, *like, Target::Action);
  const StageSetup own = setupFor(setup, mixing);
  const std::vector<MixingPart> parts = std::exchange(mixing.parts, {});
  return std::make_unique<BasisStage>(own, TemplatePlan(own, parts), mixing, parts);
}

std::unique_ptr<Stage> makeMixingStage(const StageSetup& setup) {
  if (asksForFields(setup)) {
    return makeFieldMixingStage(setup);
  }
  const Mixing mixing = readMixing(setup, setup.arguments.at("operator"), Target::Field);
  const StageSetup own = setupFor(setup, mixing);
  return std::make_unique<BasisStage>(
      own, TemplatePlan(own, mixing.problems(own.model.model.alphabet)), mixing);
}

} // namespace

StageKind basisStep() {
  std::vector<std::string> keys = TemplatePlan::keys();
  keys.insert(keys.end(),
              {"arithmetic", "certify", "shortcuts", "list_zeros", "continuum", "prefer", "irrep",
               "row", "group", "momentum", "like", "quarks", "isospin", "spin_symmetry"});
  return {keys, makeBasisStage, true};
}

StageKind mixingStep() {
  return {
      {"operator", "target", "order", "group", "momentum", "spin_symmetry"}, makeMixingStage, true};
}

} // namespace opbasis
