// The operator is taken apart in four steps.
//
// 1. It is written as Σ Lₖ hₖ, with highest weights hₖ (flavour/components.hpp).
// 2. Terms that a finite symmetry can take to each other are put together, as the parts of a vector
//    current in (8,1) and (1,8) are. Their sum can then have a sign under that symmetry.
// 3. Each sum of highest weights is split into irreps of the symmetries that keep its flavour
//    irreps.
// 4. Parts whose highest weights depend on each other are one multiplet, so they are joined: the
//    member ūu − d̄d is a sum of two products Lₖ.
#include "planning/member_parts.hpp"

#include "flavour/components.hpp"
#include "flavour/covariant_form.hpp"
#include "flavour/problem_model.hpp"
#include "reduction/operator_span.hpp"
#include "support/text.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace {

/// Terms of step 1, with at most one for each flavour irrep.
using RelatedTerms = std::map<Descent, Operator>;

/// What a descent has in common with its images: for each unitary group, in any order, the
/// differences of the highest weight and the steps taken.
std::multiset<std::pair<std::vector<int>, std::vector<int>>>
shapeOfDescent(const Alphabet& alphabet, const Descent& descent) {
  std::multiset<std::pair<std::vector<int>, std::vector<int>>> shape;
  for (const UnitaryGroup& group : unitaryGroups(alphabet)) {
    std::vector<int> differences;
    for (std::size_t k = 1; k < group.slots.size(); ++k) {
      differences.push_back(descent.irrep[group.slots[k - 1]] - descent.irrep[group.slots[k]]);
    }
    std::vector<int> steps;
    for (const Ladder step : descent.steps) {
      if (const auto at = std::find(group.slots.begin(), group.slots.end(), step.from);
          at != group.slots.end()) {
        steps.push_back(static_cast<int>(at - group.slots.begin()));
      }
    }
    shape.emplace(std::move(differences), std::move(steps));
  }
  return shape;
}

/// Those with more on left-handed quarks and on earlier flavours come first.
std::vector<Weight> irrepsOf(const RelatedTerms& terms) {
  std::vector<Weight> irreps;
  for (auto term = terms.rbegin(); term != terms.rend(); ++term) {
    irreps.push_back(term->first.irrep);
  }
  return irreps;
}

/// The problem of these terms. Its member has no rows yet.
Problem problemOf(const Alphabet& alphabet, const RelatedTerms& terms, Problem problem) {
  problem.flavour = {irrepsOf(terms), {MemberTerm()}};
  for (const auto& [descent, highest] : terms) {
    problem.flavour->member[0].descents.push_back(descent);
  }
  problem.flavourChange = pairingWith(netQuarks(alphabet, problem.flavour->irreps[0]));
  return problem;
}

/// Step 2. Takes the first component out, and those that go with it.
RelatedTerms takeRelatedTerms(const Model& model, std::map<Descent, Operator>& components,
                              const Problem& problem) {
  const Alphabet& alphabet = model.alphabet;
  const Descent first = components.rbegin()->first;
  RelatedTerms terms{*components.rbegin()};
  const std::vector<Weight> images = imagesOfIrrep(alphabet, model.group.generators(), first.irrep);
  for (const auto& [descent, highest] : components) {
    if (contains(images, descent.irrep) && !contains(irrepsOf(terms), descent.irrep) &&
        shapeOfDescent(alphabet, descent) == shapeOfDescent(alphabet, first)) {
      terms.emplace(descent, highest);
    }
  }

  // Only the symmetries that keep all these irreps count, and they need not reach them all.
  const Model keeping = modelOfMultiplets(model, problemOf(alphabet, terms, problem));
  const std::vector<Weight> reached =
      imagesOfIrrep(alphabet, keeping.group.generators(), first.irrep);
  std::erase_if(terms, [&](const auto& term) { return !contains(reached, term.first.irrep); });
  std::erase_if(components, [&](const auto& component) { return terms.contains(component.first); });
  return terms;
}

/// Step 3.
std::vector<MixingPart> partsOfTerms(const Model& model, const RelatedTerms& terms,
                                     const Problem& common) {
  const Problem problem = problemOf(model.alphabet, terms, common);
  Operator highest;
  for (const auto& term : terms) {
    highest.add(term.second, 1);
  }
  const Model working = modelOfMultiplets(model, problem);
  Membership membership(working, problem);
  if (membership.countsAsZero(highest)) {
    return {};
  }
  std::vector<MixingPart> parts = irrepParts(working, highest, problem, membership);
  for (MixingPart& part : parts) {
    part.problem.flavour->member[0].rows = part.problem.irrep->rows;
  }
  return parts;
}

bool haveSameMultiplets(Problem a, const Problem& b) {
  a.flavour->member = b.flavour->member;
  a.irrep->rows = b.irrep->rows;
  return a == b;
}

/// Step 4, for parts whose multiplets have the same quantum numbers.
void addJoined(const Model& model, const std::vector<MixingPart>& alike,
               std::vector<MixingPart>& parts) {
  const Problem& problem = alike[0].problem;
  const Model working = modelOfMultiplets(model, problem);
  const Symmetry symmetry(working, problem.irrep->group);
  const Multiplets multiplets(symmetry, *problem.irrep);
  OperatorSpan seeds(multiplets.model(), Membership::droppedIn(problem));

  std::map<std::size_t, MixingPart> independent;
  for (std::size_t k = 0; k < alike.size(); ++k) {
    if (seeds.add(alike[k].seed)) {
      independent.emplace(k, alike[k]);
      continue;
    }
    const Coefficients coefficients = seeds.coefficients(alike[k].seed).value();
    for (const auto& [earlier, coefficient] : coefficients) {
      MemberTerm& term = independent.at(earlier).problem.flavour->member.emplace_back(
          alike[k].problem.flavour->member[0]);
      for (Number& ofRow : term.rows) {
        ofRow *= coefficient;
      }
    }
  }
  for (auto& entry : independent) {
    parts.push_back(std::move(entry.second));
  }
}

void checkIsNeutral(const Alphabet& alphabet, const Operator& op) {
  for (const auto& [term, coefficient] : op) {
    Rational charge;
    for (const auto& [flavour, number] : netFlavours(pairingOf(term))) {
      charge = charge + alphabet.flavours()[flavour].electricCharge * number;
    }
    if (!charge.isZero()) {
      throw InputError("the operator carries electric charge, so it is not gauge invariant");
    }
  }
}

} // namespace

std::vector<MixingPart> memberParts(const Model& model, const Operator& op,
                                    const Problem& problem) {
  checkIsNeutral(model.alphabet, op);
  for (const auto& [term, coefficient] : op) {
    if (model.alphabet.units(term) != problem.units) {
      throw InputError("the terms of the operator have different dimensions");
    }
  }

  // A part that a Fierz identity takes to zero is none, whether or not the lists use that identity.
  const Model actual = withFierzIdentities(model);
  // An operator that is nothing but a total derivative is taken apart as a field would be.
  Problem common = problem;
  if (Membership(actual, problem).countsAsZero(op)) {
    common.target = Target::Field;
  }

  std::vector<MixingPart> unjoined;
  std::map<Descent, Operator> components =
      flavourComponents(model.alphabet, covariantForm(model.alphabet, op));
  while (!components.empty()) {
    for (MixingPart& part :
         partsOfTerms(actual, takeRelatedTerms(actual, components, common), common)) {
      unjoined.push_back(std::move(part));
    }
  }

  std::vector<MixingPart> parts;
  while (!unjoined.empty()) {
    const Problem first = unjoined[0].problem;
    const auto others =
        std::stable_partition(unjoined.begin(), unjoined.end(), [&](const MixingPart& part) {
          return haveSameMultiplets(part.problem, first);
        });
    addJoined(actual, {unjoined.begin(), others}, parts);
    unjoined.erase(unjoined.begin(), others);
  }
  for (MixingPart& part : parts) {
    part.problem.target = problem.target;
  }
  return parts;
}

} // namespace opbasis
