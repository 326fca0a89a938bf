#include "planning/field_mixing.hpp"

#include "config/yaml.hpp"
#include "fields/flavour_projection.hpp"
#include "fields/static_symmetries.hpp"
#include "invariants/field_normal_form.hpp"
#include "invariants/field_templates.hpp"
#include "planning/irrep_settings.hpp"
#include "planning/problem_settings.hpp"
#include "quarks/field_parser.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

class FieldMixingReader {
public:
  FieldMixingReader(const StageSetup& setup, const FieldTheory& theory, FieldProblem problem)
      : setup_(setup), theory_(theory), problem_(std::move(problem)), normalForm_(theory),
        spinSymmetry_(readSpinSymmetry(setup)) {}

  void addComponent(const FieldOperator& component) {
    const std::vector<FieldList> earlier = lists_;
    std::vector<FlavourMember> done;
    for (const FlavourMember& member : possibleMembersOf(theory_, component)) {
      if (contains(done, member)) {
        continue;
      }
      FieldList list{problem_, modelKeeping(setup_.model.model, theory_, member.back())};
      list.problem.members = {member};
      const FieldProblem whole = list.at(theory_, problem_.halves);
      done.insert(done.end(), whole.members.begin(), whole.members.end());
      const FieldOperator part = partInMembers(theory_, whole.members, component);
      if (!part.empty()) {
        fieldTemplates(theory_, whole, setup_.options.limits); // It refuses too large a job.
      }
      if (!normalForm_.vanishes(part)) {
        chooseSpinSymmetry(part, list);
        addIrreps(part, std::move(list), earlier);
      }
    }
  }

  std::vector<FieldList> lists() && { return std::move(lists_); }

private:
  bool areEqual(FieldOperator a, const FieldOperator& b, const Number& factor = 1) {
    a.add(b, -factor);
    return normalForm_.vanishes(a);
  }

  void chooseSpinSymmetry(const FieldOperator& op, FieldList& list) {
    if (!theory_.hasStaticQuarks()) {
      return;
    }
    const bool hasIt = areEqual(op, spinSinglet(theory_, op));
    if (spinSymmetry_.value_or(false) && !hasIt) {
      throw InputError(
          "the operator does not have the spin symmetry that 'spin_symmetry' asks for");
    }
    list.problem.hasSpinSymmetry = spinSymmetry_.value_or(hasIt);
    if (!hasIt) {
      list.remarks.emplace_back("The operator changes if the static quark's spin is turned. The "
                                "list has all that the lattice symmetries allow, and its notes say "
                                "what breaks those of the static quark.");
    }
  }

  /// A generator outside the group under which `op` has no sign joins the group.
  void chooseGroup(const FieldOperator& op, const Model& kept, IrrepTarget& irrep) {
    const Symmetry spacetime(kept, irrep.group);
    std::map<std::string, int> signs;
    for (const Generator& other : spacetime.others()) {
      const FieldOperator image = moved(theory_, FieldMove(kept.alphabet, other.action, {}), op);
      for (int exponent = 0; exponent < 4; ++exponent) {
        if (areEqual(image, op, Phase::powerOfI(exponent))) {
          signs[other.name] = exponent;
        }
      }
      if (!signs.contains(other.name)) {
        irrep.group.included.push_back(other.name);
      }
    }
    const Symmetry whole(kept, irrep.group);
    for (const Generator& other : whole.others()) {
      irrep.signs[other.name] = signs.at(other.name);
    }
  }

  void addIrreps(const FieldOperator& op, FieldList list, const std::vector<FieldList>& earlier) {
    const bool isSpinor = list.problem.netQuarks() % 2 != 0;
    IrrepTarget& irrep = list.problem.irrep.emplace();
    irrep.group = readGroupChoice(setup_.arguments);
    irrep.group.isDouble = isSpinor;
    chooseGroup(op, list.kept, irrep);

    const Symmetry symmetry(list.kept, irrep.group);
    for (const NamedCharacter& character : symmetry.table().irreps) {
      const auto isTheSame = [&](const FieldList& other) {
        return other.problem.members == list.problem.members &&
               other.problem.irrep->name == character.name;
      };
      if (character.hasHalfIntegerSpin != isSpinor || std::ranges::any_of(earlier, isTheSame)) {
        continue;
      }
      irrep.name = character.name;
      for (std::vector<Number>& rows : rowsOfCopies(FieldSymmetry(list.kept, theory_, irrep), op)) {
        irrep.rows = std::move(rows);
        lists_.push_back(list);
      }
    }
  }

  /// op = Σ w_a · (copy a of the irrep) + other irreps, with independent copies. This gives the
  /// w_a.
  std::vector<std::vector<Number>> rowsOfCopies(const FieldSymmetry& symmetry,
                                                const FieldOperator& op) const {
    FieldSpan copies(theory_);
    std::map<std::size_t, std::vector<Number>> byFirstRow;
    for (int row = 0; row < symmetry.rows(); ++row) {
      const FieldOperator seed = symmetry.projected(op, unitVector(symmetry.rows(), 0), row);
      copies.add(seed);
      const Coefficients coefficients = copies.coefficients(seed).value();
      for (const auto& [copy, coefficient] : coefficients) {
        byFirstRow.try_emplace(copy, symmetry.rows()).first->second[row] = coefficient;
      }
    }
    std::vector<std::vector<Number>> all;
    all.reserve(byFirstRow.size());
    for (auto& [copy, rows] : byFirstRow) {
      all.push_back(std::move(rows));
    }
    return all;
  }

  const StageSetup& setup_;
  const FieldTheory& theory_;
  FieldProblem problem_;
  FieldNormalForm normalForm_;
  std::optional<bool> spinSymmetry_;
  std::vector<FieldList> lists_;
};

/// Twice the dimension that all terms must share.
int halvesOfAll(const FieldTheory& theory, const SpinorComponents& components) {
  std::set<int> halves;
  for (const FieldOperator& component : components) {
    for (const auto& [term, coefficient] : component) {
      halves.insert(halvesOf(theory, term));
    }
  }
  if (halves.size() != 1) {
    throw InputError(halves.empty() ? "the operator vanishes identically"
                                    : "the terms of the operator have different dimensions");
  }
  if (*halves.begin() > 2 * highestBasisDimension) {
    throw InputError("the operator's dimension is above " + std::to_string(highestBasisDimension));
  }
  return *halves.begin();
}

} // namespace

std::vector<FlavourMember> possibleMembersOf(const FieldTheory& theory, const FieldOperator& op) {
  std::map<Weight, int, std::greater<>> mostQuarks;
  for (const auto& [term, coefficient] : op) {
    const auto quarks = std::ranges::count_if(term.fields, [&](const PlacedField& field) {
      return theory[field.species].quarkSlot != noSlot;
    });
    int& most = mostQuarks[weightOf(theory, term)];
    most = std::max(most, static_cast<int>(quarks));
  }
  std::vector<FlavourMember> members;
  for (const auto& [weight, most] : mostQuarks) {
    std::ranges::move(membersWithWeight(theory, weight, most), std::back_inserter(members));
  }
  return members;
}

FieldPlan readFieldMixing(const StageSetup& setup, const Setting& given, Target unlessGiven) {
  const Model& model = setup.model.model;
  FieldPlan plan{readFieldTheory(setup, std::nullopt)};
  const FieldTheory& theory = *plan.theory;
  const std::string& text = given.text();
  const std::vector<SpinorComponents> read =
      blaming(given, [&] { return parseFieldOperator(model, theory, text); });
  if (read.size() != 1) {
    given.fail("the operator has a free index; give it a value");
  }
  readSymmetry(setup, model);

  FieldProblem problem = readFieldTarget(setup, unlessGiven);
  problem.halves = blaming(given, [&] { return halvesOfAll(theory, read[0]); });
  FieldMixingReader reader(setup, theory, problem);
  for (const FieldOperator& component : read[0]) {
    blaming(given, [&] { reader.addComponent(component); });
  }
  plan.lists = std::move(reader).lists();
  if (plan.lists.empty()) {
    given.fail("the operator vanishes identically");
  }

  for (FieldList& list : plan.lists) {
    list.mixedHalves = problem.halves;
    for (int halves = std::max(6, 3 * list.problem.netQuarks()); halves <= problem.halves;
         halves += 2) {
      list.halves.push_back(halves);
    }
  }
  return plan;
}

} // namespace opbasis
