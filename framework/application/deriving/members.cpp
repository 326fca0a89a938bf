#include "deriving/members.hpp"

#include "flavour/problem_model.hpp"
#include "literature/normalisation.hpp"
#include "model/flavours.hpp"
#include "model/projection.hpp"
#include "notation/printer.hpp"
#include "reduction/independent_set.hpp"
#include "reduction/membership.hpp"
#include "reduction/operator_span.hpp"
#include "reduction/ward_identities.hpp"
#include "support/parallel.hpp"

#include <opbasis/error.hpp>

namespace opbasis {

namespace {

/// That of the first flavour, as in ūu − d̄d, and of a term whose derivatives act to the right.
const Number& leadingCoefficient(const Operator& op) {
  const auto actsRight = [](const auto& entry) { return countOf(entry.first, Symbol::LeftD) == 0; };
  const auto first = std::find_if(op.begin(), op.end(), actsRight);
  return (first != op.end() ? first : op.begin())->second;
}

} // namespace

Members::Members(const Model& model, const Problem& problem, const Multiplets* multiplets,
                 Style style)
    : model_(model), problem_(problem), multiplets_(multiplets), style_(style),
      unprojected_(model.withGenerators({})), listing_{unprojected_, {}, {}} {}

std::vector<Members::Member> Members::independentMembers(const StepResult& made) const {
  std::vector<Operator> all(made.data.size());
  parallelFor(all.size(), [&](std::size_t k) {
    all[k] = memberOf(model_, problem_, multiplets_, made.data[k].terms, style_.projectors());
  });
  std::vector<Member> kept;
  for (const std::size_t k :
       IndependentSet(unprojected_, Arithmetic::Exact).add(all.size(), [&](std::size_t n) {
         return Trial{all[n]};
       })) {
    kept.push_back(
        {{all[k], false, made.data[k].pattern, made.data[k].terms, made.data[k].isByParts},
         made.result.operators[k]});
  }
  return kept;
}

/// A member can count as zero in an action although its multiplet does not: (m_u − m_d) ūd also
/// occurs with isospin 2. It is then listed among the total derivatives, less the part of it that
/// earlier members of the basis give.
void Members::applyWardIdentities(std::vector<Member>& members) const {
  std::set<NetFlavours> flavours;
  for (const Member& member : members) {
    for (const auto& [term, coefficient] : member.data.terms) {
      flavours.insert(netFlavours(pairingOf(term)));
    }
  }
  const std::vector<Operator> zeros = zerosOfWardIdentities(model_, problem_, flavours);
  if (zeros.empty()) {
    return;
  }

  OperatorSpan span(unprojected_);
  span.add(zeros.size(), [&](std::size_t k) { return zeros[k]; });
  const auto isInBasis = [](const Member& member) { return member.written.role == Role::Basis; };
  for (Member& member : members) {
    if (span.add(member.data.terms) || !isInBasis(member)) {
      continue;
    }
    const Coefficients coefficients = span.coefficients(member.data.terms).value();
    for (const auto& [position, coefficient] : coefficients) {
      if (position >= zeros.size() && isInBasis(members[position - zeros.size()])) {
        const OperatorData& earlier = members[position - zeros.size()].data;
        member.data.terms.add(earlier.terms, -coefficient);
        member.data.highestWeight.add(earlier.highestWeight, -coefficient);
      }
    }
    member.data.isByParts = false;
    member.written.role = Role::TotalDerivative;
    member.written.note = "a total derivative on shell";
  }
  std::stable_partition(members.begin(), members.end(), std::not_fn(isInBasis));
}

void Members::replaceIn(StepResult& made) {
  std::vector<Member> members = independentMembers(made);
  applyWardIdentities(members);

  Result& result = made.result;
  made.details.multiplets = {result.size, result.offShellSize};
  made.data.clear();
  result.operators.clear();
  const PaperNormalisation normalisation(model_, problem_, style_);
  for (auto& [data, written] : members) {
    const Number scale = style_.literature ? normalisation.factorFor(data.listed(model_, &problem_))
                                           : leadingCoefficient(data.terms).inverse();
    data.terms = data.terms.times(scale);
    data.highestWeight = data.highestWeight.times(scale);
    written.text = operatorText(model_.alphabet, data.listed(model_, &problem_));
    listing_.operators.push_back(data.terms);
    listing_.roles.push_back(written.role);
    made.data.push_back(std::move(data));
    result.operators.push_back(std::move(written));
  }
  result.size = std::count(listing_.roles.begin(), listing_.roles.end(), Role::Basis);
  result.offShellSize = std::ssize(members);
}

void Members::checkHold(const Operator& seed) const {
  const Operator highest =
      multiplets_->partner(symmetrise(multiplets_->model(), seed), problem_.irrep->rows);
  const Model actual = withFierzIdentities(unprojected_);
  OperatorSpan span(actual, Membership::droppedIn(problem_));
  span.add(listing_.operators.size(), [this](std::size_t k) { return listing_.operators[k]; });
  if (!span.coefficients(memberOf(model_, problem_, multiplets_, highest))) {
    throw InputError("the list of this dimension does not hold the operator itself, so it is not "
                     "given. Every bilinear of a "
                     "list has each Label of the model, such as a momentum, and beside such a "
                     "Block no Fierz identity pairs the flavours anew");
  }
}

} // namespace opbasis
