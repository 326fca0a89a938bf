// The steps `group` and `decompose`.

#include "config/model_settings.hpp"
#include "config/yaml.hpp"
#include "deriving/decomposition.hpp"
#include "flavour/covariant_form.hpp"
#include "flavour/paper_forms.hpp"
#include "groups/irrep_matrices.hpp"
#include "notation/parser.hpp"
#include "notation/printer.hpp"
#include "planning/field_source.hpp"
#include "planning/irrep_settings.hpp"
#include "planning/job_size.hpp"
#include "planning/operator_source.hpp"
#include "projection/orbits.hpp"
#include "steps/field_steps.hpp"
#include "steps/steps.hpp"
#include "support/parallel.hpp"
#include "templates/estimate.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace opbasis {
namespace {

class GroupStage : public Stage {
public:
  explicit GroupStage(const StageSetup& setup)
      : arguments_(setup.arguments), symmetry_(readSymmetry(setup, setup.model.model)) {}

  bool writesOperators() const override { return false; }

  void run(Workspace& workspace) const override {
    Details details;
    details.group = describeGroup(symmetry_);
    details.assumptions = {fmt::format(
        "The group is the one that the listed symmetries generate on {} and field strengths.",
        symmetry_.group().isDouble() ? "quarks" : "bilinears")};
    workspace.produce(detailsJson(details), nullptr, [&] {
      const FiniteGroup& group = symmetry_.group();
      for (const std::vector<int>& members : group.classes()) {
        details.group->classes.emplace_back(group.name(members[0]), std::ssize(members));
      }
      std::vector<IrrepDetails>& irreps = details.group->irreps;
      irreps.resize(symmetry_.table().irreps.size());
      parallelFor(irreps.size(), [&](std::size_t k) {
        const NamedCharacter& irrep = symmetry_.table().irreps[k];
        irreps[k] = {
            irrep.name, irrep.dimension(),
            blaming(arguments_, [&] { return IrrepMatrices(group, irrep); }).ofGenerators(),
            irrep.values};
      });
      StepResult made;
      made.kind = ResultKind::CharacterTable;
      made.result.whyUncertified = noCountApplies;
      made.details = details;
      return made;
    });
  }

private:
  const Setting& arguments_;
  Symmetry symmetry_;
};

/// Spurions and vetoes choose among a template's operators, and have no say after that.
Model unconstrained(Model model) {
  model.spurions.clear();
  model.vetoes.clear();
  return model;
}

class DecomposeStage : public Stage {
public:
  explicit DecomposeStage(const StageSetup& setup)
      : arguments_(setup.arguments), constrained_(setup.model.model),
        model_(unconstrained(constrained_)), symmetry_(readSymmetry(setup, model_)),
        limits_(setup.options.limits), source_(setup, arguments_) {
    derivatives_.ofMomentumBlocks = true;
    if (arguments_.find("momentum") != nullptr) {
      derivatives_.momentum = readGroupChoice(arguments_).momentum;
    }
    if (const Setting* templates = arguments_.find("templates")) {
      for (const Setting& item : templates->items()) {
        const std::string& text = item.text();
        patterns_.push_back(blaming(item, [&] { return parseTemplate(model_, text); }));
      }
    }
    if (patterns_.empty() && source_.written().empty() && source_.reads().empty()) {
      arguments_.fail(
          "decompose needs operators: 'templates', 'text', 'file', or 'of' an earlier result");
    }
    checkSize(source_.expected(), source_.written());
    if (const Setting* doublet = arguments_.find("isospin")) {
      doublet_ = readFlavourPair(*doublet, model_.alphabet);
      if (std::max(doublet_.first, doublet_.second) >= model_.alphabet.namedFlavourCount()) {
        doublet->fail("isospin: name two single flavours, not a multiplet");
      }
      blaming(*doublet, [&] { return isospin_.emplace(model_.alphabet, doublet_); });
      for (const Generator& generator : symmetry_.group().generators()) {
        if (!isospin_->commutesWith(generator.action)) {
          doublet->fail("isospin does not commute with " + generator.name +
                        ", which is in the group");
        }
      }
    }
    if (const Setting* parity = arguments_.find("parity")) {
      readParity(*parity, setup.model);
    }
  }

  std::vector<Setting> reads() const override { return source_.reads(); }

  void run(Workspace& workspace) const override {
    std::vector<Operator> operators = source_.operators(workspace);
    checkSize(extentOf(operators), operators);
    Problem anything;
    anything.target = Target::Field;
    for (const Term& pattern : patterns_) {
      for (Term& term :
           orbitRepresentatives(constrained_.withGenerators({}), anything, {pattern})) {
        operators.emplace_back(std::move(term));
      }
    }
    if (model_.alphabet.hasFlavourGroups()) {
      for (Operator& op : operators) {
        op = namedForm(model_.alphabet, model_.masses, covariantForm(model_.alphabet, op));
      }
    }

    Details group;
    group.group = describeGroup(symmetry_);
    std::string identity =
        fmt::format("{} {} {}", detailsJson(group), doublet_.first, doublet_.second);
    identity += conjugation_ ? " with parity" : "";
    if (derivatives_.momentum) {
      identity += fmt::format(" at {}", fmt::join(*derivatives_.momentum, ","));
    }
    for (const Operator& op : operators) {
      identity += operatorText(model_.alphabet, op);
    }
    workspace.produce(identity, nullptr, [&] {
      workspace.progress("decomposing", 0);
      return blaming(arguments_, [&] {
        return Decomposition(symmetry_, isospin_, conjugation_, derivatives_, limits_, operators)
            .result(workspace.style());
      });
    });
  }

private:
  /// It takes the model's own charge conjugation, if that has one.
  void readParity(const Setting& parity, const NamedModel& named) {
    if (parity.choice({"C", "G"}) == 1 && !isospin_) {
      parity.fail("G-parity needs the doublet, as in 'isospin: [u, d]'");
    }
    for (const Generator& generator : symmetry_.others()) {
      if (!conjugation_ && generator.action.conjugates() && !generator.isProduct) {
        conjugation_ = generator.action;
      }
    }
    if (!conjugation_) {
      conjugation_ = blaming(
          parity, [&] { return plainChargeConjugation(named.settings, named.toolbox, model_); });
    }
    conjugation_->setTarget({});
    const Action& c = *conjugation_;
    const auto commutes = [&](const Generator& g) { return c.then(g.action) == g.action.then(c); };
    const std::vector<Generator>& generators = symmetry_.group().generators();
    const bool keepsFlavours = !isospin_ || (imageOfPairs(model_.alphabet, c, {doublet_})[0] ==
                                             FlavourPair(doublet_.second, doublet_.first));
    if (c != c.inverse() || !keepsFlavours ||
        !std::all_of(generators.begin(), generators.end(), commutes)) {
      parity.fail("parity needs a charge conjugation that is its own inverse, keeps the flavours "
                  "and commutes with the group, "
                  "and this model has none");
    }
  }

  void checkSize(Extent extent, const std::vector<Operator>& known) const {
    for (const Term& pattern : patterns_) {
      const Count terms = ansatzCount(constrained_, pattern);
      extent = extent + Extent{terms, terms};
    }
    blaming(arguments_, [&] {
      checkExtent(extent, limits_, "the list to decompose");
      checkNormalForms(known, limits_);
      for (const Term& pattern : patterns_) {
        checkNormalForm(pattern, limits_);
      }
    });
  }

  const Setting& arguments_;
  const Model& constrained_;
  Model model_;
  Symmetry symmetry_;
  const Limits& limits_;
  TotalDerivatives derivatives_;
  OperatorSource source_;
  std::vector<Term> patterns_;
  FlavourPair doublet_;
  std::optional<Isospin> isospin_;
  std::optional<Action> conjugation_;
};

} // namespace

StageKind groupStep() {
  StageKind kind = stageKindOf<GroupStage>({"group", "momentum", "double_cover"});
  kind.knowsStaticQuarks = true;
  return kind;
}

StageKind decomposeStep() {
  const auto make = [](const StageSetup& setup) -> std::unique_ptr<Stage> {
    return givesFields(setup) ? makeFieldDecomposeStage(setup)
                              : std::make_unique<DecomposeStage>(setup);
  };
  return {
      {"templates", "text", "file", "of", "group", "momentum", "isospin", "parity"}, make, true};
}

} // namespace opbasis
