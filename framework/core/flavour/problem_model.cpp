#include "flavour/problem_model.hpp"

#include "flavour/aligned_action.hpp"
#include "flavour/continuous.hpp"
#include "flavour/covariant_form.hpp"
#include "flavour/ladders.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

/// M = m · 1 breaks a chiral group, so that it must stay a matrix until the group has done its
/// work.
bool breaksChiralGroupByOneMass(const Model& model) {
  const std::vector<FlavourGroup>& groups = model.alphabet.flavourGroups();
  return model.masses == Masses::Degenerate &&
         std::any_of(groups.begin(), groups.end(),
                     [](const FlavourGroup& group) { return group.chiral; });
}

} // namespace

Model modelOfMultiplets(const Model& model, const Problem& problem) {
  if (!problem.flavour) {
    return model;
  }
  const Alphabet& alphabet = model.alphabet;
  const std::vector<Weight>& irreps = problem.flavour->irreps;
  const bool areSinglets = std::all_of(irreps.begin(), irreps.end(),
                                       [&](const Weight& w) { return isSinglet(alphabet, w); });

  std::vector<Generator> generators = model.group.generators();
  for (Generator& generator : generators) {
    generator.action =
        alignedAction(alphabet, generator.action, alphabet,
                      areSinglets ? UnderConjugation::SameOrder : UnderConjugation::Backwards);
  }
  Model working = model.withGenerators(std::move(generators));
  working.massEntries = areSinglets ? MassEntries::Diagonal : MassEntries::All;
  working.masses = breaksChiralGroupByOneMass(model) ? Masses::Matrix : model.masses;
  if (problem.flavour->member.empty()) {
    return working;
  }

  // An operator has no sign under a symmetry that takes it to an irrep in which it has no part.
  return working.withGenerators(generatorsOfSubgroup(working, [&](const Action& action) {
    return std::all_of(irreps.begin(), irreps.end(), [&](const Weight& irrep) {
      return contains(irreps, imageOfIrrep(alphabet, action, irrep));
    });
  }));
}

Model modelOfListed(const Model& model, const Problem& problem) {
  Model listed = modelOfMultiplets(model, problem);
  if (listsMembers(model, problem)) {
    listed.masses = model.masses;
    listed.massEntries = MassEntries::RealDiagonal;
  }
  return listed;
}

Operator continuousProjection(const Model& model, const Problem& problem, const Operator& op) {
  if (!problem.flavour) {
    return invariantPart(model, op);
  }
  const Alphabet& alphabet = model.alphabet;
  return highestWeightPart(
      alphabet, termsWithWeightOf(alphabet, problem.flavour->irreps, covariantForm(alphabet, op)));
}

bool listsMembers(const Model& model, const Problem& problem) {
  return problem.asksForMember() || (problem.flavour && breaksChiralGroupByOneMass(model));
}

Operator memberOf(const Model& model, const Problem& problem, const Multiplets* multiplets,
                  const Operator& highest, Projectors projectors) {
  const Alphabet& alphabet = model.alphabet;
  const Operator covariant = covariantForm(alphabet, highest);
  const std::vector<MemberTerm>& terms = problem.flavour.value().member;
  if (terms.empty()) {
    return matrixForm(model, covariant, projectors);
  }

  const Operator firstRow = multiplets->firstRow(covariant, problem.irrep.value().rows);
  Operator member;
  for (const MemberTerm& term : terms) {
    const Operator inRows = multiplets->partner(firstRow, term.rows);
    for (const Descent& descent : term.descents) {
      member.add(descend(alphabet, descent, inRows), 1);
    }
  }
  return namedForm(alphabet, model.masses, member, projectors);
}

} // namespace opbasis
