#include "planning/irrep_parts.hpp"

#include "groups/symmetry.hpp"
#include "model/projection.hpp"
#include "reduction/operator_span.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace {

/// The generators outside the group under which `op` has a sign.
std::map<std::string, int> signsOf(const Symmetry& symmetry, const Operator& op,
                                   Membership& membership) {
  std::map<std::string, int> signs;
  for (const Generator& other : symmetry.others()) {
    const Operator image = transform(symmetry.model().alphabet, other.action, op);
    for (int exponent = 0; exponent < 4; ++exponent) {
      Operator difference = image;
      difference.add(op, -Number(Phase::powerOfI(exponent)));
      if (membership.countsAsZero(difference)) {
        signs.emplace(other.name, exponent);
      }
    }
  }
  return signs;
}

/// op = Σ w_a · (copy a of the irrep), with independent copies. This gives a part for each w_a.
std::vector<MixingPart> partsIn(const Multiplets& multiplets, const Operator& op, Problem problem,
                                const TotalDerivatives& dropped) {
  const int dimension = multiplets.irrep().dimension();
  problem.irrep->rows.assign(dimension, 0);
  OperatorSpan copies(multiplets.model(), dropped);
  std::map<std::size_t, MixingPart> byFirstRow;
  for (int row = 0; row < dimension; ++row) {
    const Operator seed = multiplets.seed(op, row);
    if (copies.add(seed)) {
      byFirstRow.emplace(row, MixingPart{problem, seed});
    }
    const Coefficients coefficients = copies.coefficients(seed).value();
    for (const auto& [copy, coefficient] : coefficients) {
      byFirstRow.at(copy).problem.irrep->rows[row] = coefficient;
    }
  }
  std::vector<MixingPart> parts;
  parts.reserve(byFirstRow.size());
  for (auto& entry : byFirstRow) {
    parts.push_back(std::move(entry.second));
  }
  return parts;
}

} // namespace

std::vector<MixingPart> irrepParts(const Model& model, const Operator& op, Problem problem,
                                   Membership& ofProblem) {
  // An operator that is nothing but a total derivative is taken apart as a field would be.
  std::optional<Membership> ofField;
  if (ofProblem.countsAsZero(op)) {
    Problem field = problem;
    field.target = Target::Field;
    ofField.emplace(model, field);
  }
  Membership& membership = ofField ? *ofField : ofProblem;

  // A generator under which the operator has no sign acts on it in a larger irrep.
  const Symmetry spacetime(model, problem.irrep->group);
  const std::map<std::string, int> signs = signsOf(spacetime, op, membership);
  for (const Generator& other : spacetime.others()) {
    if (!signs.contains(other.name)) {
      problem.irrep->group.included.push_back(other.name);
    }
  }
  const Symmetry symmetry(model, problem.irrep->group);
  problem.irrep->signs = signsOf(symmetry, op, membership);
  std::vector<MixingPart> parts;
  Operator rest = op;
  for (const NamedCharacter& irrep : symmetry.table().irreps) {
    problem.irrep->name = irrep.name;
    const Multiplets multiplets(symmetry, *problem.irrep);
    for (MixingPart& part : partsIn(multiplets, op, problem, membership.dropped())) {
      const Operator firstRow = symmetrise(multiplets.model(), part.seed);
      rest.add(multiplets.partner(firstRow, part.problem.irrep->rows), -1);
      parts.push_back(std::move(part));
    }
  }
  if (!membership.countsAsZero(rest)) {
    throw InputError("the operator is not the sum of its parts in the irreps of this model, as "
                     "when a veto forbids it");
  }
  return parts;
}

} // namespace opbasis
