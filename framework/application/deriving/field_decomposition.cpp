#include "deriving/field_decomposition.hpp"

#include "fields/flavour_projection.hpp"
#include "fields/tidy.hpp"
#include "invariants/field_normal_form.hpp"
#include "planning/field_mixing.hpp"
#include "planning/irrep_settings.hpp"
#include "results/field_findings.hpp"

#include <numeric>

namespace opbasis {
namespace {

/// By twice the isospin, if the theory has a doublet.
std::map<int, std::vector<FieldOperator>> byIsospin(const FieldTheory& theory,
                                                    const std::vector<FieldOperator>& operators) {
  if (!theory.doublet()) {
    return {{0, operators}};
  }
  std::map<int, std::vector<FieldOperator>> highest;
  for (const FieldOperator& op : operators) {
    for (const FlavourMember& member : possibleMembersOf(theory, op)) {
      highest[twiceIsospinOf(theory, member, *theory.doublet())].push_back(
          ascended(theory, member, op));
    }
  }
  return highest;
}

Weight commonWeight(const FieldTheory& theory, const std::vector<FieldOperator>& operators) {
  if (operators.empty()) {
    return theory.zeroWeight();
  }
  Weight first = weightOf(theory, operators[0].firstTerm());
  for (const FieldOperator& op : operators) {
    for (const auto& [term, coefficient] : op) {
      const Weight weight = weightOf(theory, term);
      if (std::reduce(weight.begin(), weight.end()) != std::reduce(first.begin(), first.end())) {
        throw InputError("these operators have different numbers of baryons; decompose them apart");
      }
    }
  }
  return first;
}

/// Returns the positions of the rows of each copy.
std::vector<std::vector<std::size_t>> addFieldCopies(const FieldTheory& theory,
                                                     const FieldSymmetry& symmetry,
                                                     const std::vector<FieldOperator>& operators,
                                                     StepResult& made) {
  const auto inRow = [&](const FieldOperator& op, int row, int j) {
    return tidied(theory, symmetry.projected(op, unitVector(symmetry.rows(), row), j));
  };
  FieldSpan firstRows(theory);
  std::vector<std::vector<std::size_t>> copies;
  for (const FieldOperator& op : operators) {
    for (int j = 0; j < symmetry.rows(); ++j) {
      const FieldOperator first = inRow(op, 0, j);
      if (!firstRows.add(first)) {
        continue;
      }
      const Number factor = normalisingFactor(theory, first);
      copies.emplace_back();
      for (int row = 0; row < symmetry.rows(); ++row) {
        copies.back().push_back(made.others.size());
        made.add(theory, inRow(op, row, j).times(factor));
      }
    }
  }
  return copies;
}

} // namespace

StepResult decomposeFields(const Model& model, const FieldTheory& theory, GroupChoice choice,
                           const std::vector<FieldOperator>& operators) {
  const Weight weight = commonWeight(theory, operators);
  const Model kept = modelKeeping(model, theory, weight);
  choice.isDouble = std::reduce(weight.begin(), weight.end()) % 2 != 0;
  const Symmetry symmetry(kept, choice);

  StepResult made;
  made.kind = ResultKind::Decomposition;
  made.result.whyUncertified = noCountApplies;
  made.details = detailsOfFields(theory);
  made.details.group = describeGroup(symmetry);
  std::vector<IrrepDetails>& irreps = made.details.irreps.emplace();
  for (const auto& [twiceIsospin, parts] : byIsospin(theory, operators)) {
    for (const NamedCharacter& irrep : symmetry.table().irreps) {
      if (irrep.hasHalfIntegerSpin != choice.isDouble) {
        continue;
      }
      const FieldSymmetry projector(kept, theory, IrrepTarget{choice, irrep.name, {}, {}});
      IrrepDetails found{irrep.name, irrep.dimension(), projector.matrices().ofGenerators()};
      found.copies = addFieldCopies(theory, projector, parts, made);
      found.isospin = theory.doublet() ? std::optional(Rational(twiceIsospin, 2)) : std::nullopt;
      if (!found.copies.empty()) {
        irreps.push_back(std::move(found));
      }
    }
  }
  labelRows(irreps, made.result.operators);
  made.details.assumptions = {"No equation of motion is used, and no total derivative is dropped.",
                              assumptionOnAllIdentities(theory), std::string(assumptionOnSpinors)};
  return made;
}

} // namespace opbasis
