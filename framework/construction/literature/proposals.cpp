#include "literature/proposals.hpp"

#include "indexed/both_ways.hpp"
#include "indexed/contractions.hpp"
#include "model/by_parts.hpp"
#include "support/parallel.hpp"
#include "terms/crossed_colours.hpp"

namespace opbasis {
namespace {

bool turnsEachAxisIntoAll(const Model& model) {
  std::set<int> images;
  for (const Action& coset : model.group.cosets()) {
    images.insert(transform(model.alphabet, coset, Letter(Symbol::TotalD, 0)).letter.value);
  }
  return images.size() == 4;
}

/// Whether the letters of space and spin have a fixed direction exactly twice.
bool leavesPairFixed(const IndexedTerm& contraction) {
  std::array<int, 4> uses{};
  for (const IndexedLetter& each : contraction.letters) {
    for (const int index : each.components.indices) {
      if (index < firstGreek && hasDirectionsOfSpace(each)) {
        ++uses.at(index);
      }
    }
  }
  for (int axis = 0; axis < 4; ++axis) {
    if (uses.at(axis) > 0 && contraction.usesOf(axis) == 2) {
      return true;
    }
  }
  return false;
}

} // namespace

std::optional<Proposal> proposalOf(const PaperChoice& choice, ChosenOperator chosen,
                                   std::size_t componentsOfSum) {
  if (!chosen.preferred) {
    chosen.op = choice.projection(chosen.op);
  }
  if (chosen.op.isZero()) {
    return std::nullopt;
  }
  std::size_t components =
      actingBothWays(choice.model.alphabet, chosen.op).value_or(chosen.op).size();
  // Papers write the components of a tensor with D↔.
  if (choice.roleOf(chosen) == Role::Basis && !choice.problem.irrep) {
    // What integrating by parts adds must lie outside the problem, or it would be another operator.
    const Operator right = actingToTheRight(choice.model.alphabet, choice.problem, chosen.op);

    chosen.isByParts = right != chosen.op && !right.isZero() && right.size() <= components &&
                       choice.projection(right) == choice.projection(chosen.op);
    components = chosen.isByParts ? right.size() : components;
  }
  return Proposal{std::move(chosen), components, componentsOfSum};
}

Proposer::Proposer(const PaperChoice& choice, std::size_t source,
                   const std::vector<const Term*>& terms)
    : choice_(choice), source_(source), terms_(terms),
      sumsOverAxes_(!choice.problem.irrep && turnsEachAxisIntoAll(choice.model)) {}

/// Where the group sums over the axes, a fixed pair becomes a contraction, which has been tried.
/// And two fixed directions become a sum over those that differ, for which the widest sum stands
/// in.
std::vector<IndexedTerm> Proposer::sumsToTry(const IndexedTerm& contraction) const {
  if (sumsOverAxes_ && leavesPairFixed(contraction)) {
    return {};
  }
  std::vector<IndexedTerm> sums = sumsAround(contraction);
  if (sumsOverAxes_) {
    std::erase_if(sums, [](const IndexedTerm& sum) {
      return sum.usesOf(firstLatin) > 0 || !fixedDirectionsOf(sum).empty();
    });
  }
  return sums;
}

std::vector<IndexedTerm> Proposer::sumsWith(int unpaired) {
  // With more, it would take long to try them all, and no paper would list the basis.
  constexpr std::size_t mostSums = 20000;
  Contractions contractions(choice_.model.alphabet);
  std::vector<IndexedTerm> sums;
  for (const Term* term : terms_) {
    if (!contractions.canPairAll(*term) || sums.size() > mostSums) {
      break;
    }
    for (const IndexedTerm& contraction : contractions.through(*term, unpaired)) {
      for (IndexedTerm& sum : sumsToTry(contraction)) {
        if (givenSums_.insert(keyOf(sum)).second) {
          sums.push_back(std::move(sum));
        }
      }
    }
  }
  // So tr(F0μ F0μ) comes before tr(Fμi Fμi).
  std::ranges::stable_sort(sums, {}, [](const IndexedTerm& sum) { return sum.variables().size(); });
  return sums;
}

/// Zero if it has a component that does not have the template's role.
Operator Proposer::writtenOut(const IndexedTerm& sum) const {
  const Alphabet& alphabet = choice_.model.alphabet;
  const Role role = choice_.templates[source_].role;
  Operator op = sumOf(alphabet, sum);
  const auto hasRole = [&](const auto& entry) {
    return choice_.problem.drops(entry.first) == (role == Role::TotalDerivative);
  };
  if (!std::ranges::all_of(op, hasRole)) {
    return {};
  }
  if (choice_.isComplete && choice_.style.crossedColours) {
    return withGenerators(alphabet, choice_.model.colours, op);
  }
  return op;
}

/// That of the sum itself. Unless that is one term, also that with D↔ for each D on a quark.
std::vector<Proposal> Proposer::proposalsOf(const Operator& sum, int unpaired) const {
  std::vector<Proposal> proposals;
  const auto propose = [&](Operator form) {
    if (auto proposal = proposalOf(choice_, {std::move(form), source_, {}, unpaired}, sum.size())) {
      proposals.push_back(std::move(*proposal));
    }
  };
  propose(sum);

  const Term& term = sum.begin()->first;
  const bool canActBothWays =
      choice_.isComplete && choice_.templates[source_].role == Role::Basis &&
      countOf(term, Symbol::RightD) > 0 && countOf(term, Symbol::LeftD) == 0;
  if (canActBothWays && (proposals.empty() || !proposals[0].isOneTerm())) {
    propose(withBothWays(choice_.model.alphabet, sum));
  }
  return proposals;
}

std::vector<Proposal> Proposer::proposalsOf(std::span<const IndexedTerm> sums, int unpaired) {
  std::vector<Operator> untried(sums.size());
  parallelFor(sums.size(), [&](std::size_t k) { untried[k] = writtenOut(sums[k]); });
  std::erase_if(untried, [this](const Operator& op) { return !tried_.insert(op); });

  std::vector<std::vector<Proposal>> ofSum(untried.size());
  parallelFor(untried.size(), [&](std::size_t k) { ofSum[k] = proposalsOf(untried[k], unpaired); });
  std::vector<Proposal> proposals;
  for (std::vector<Proposal>& some : ofSum) {
    std::ranges::move(some, std::back_inserter(proposals));
  }
  return proposals;
}

} // namespace opbasis
