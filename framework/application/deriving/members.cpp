#include "deriving/members.hpp"

#include "flavour/problem_model.hpp"
#include "model/flavours.hpp"
#include "model/projection.hpp"
#include "notation/printer.hpp"
#include "reduction/membership.hpp"
#include "reduction/minimal_basis.hpp"
#include "reduction/operator_span.hpp"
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

Members::Members(const Model& model, const Problem& problem, const Multiplets* multiplets)
    : model_(model), problem_(problem), multiplets_(multiplets),
      unprojected_(model.withGenerators({})), listing_{unprojected_, {}, {}} {}

void Members::replaceIn(StepResult& made) {
  std::vector<Operator> members(made.data.size());
  parallelFor(members.size(), [&](std::size_t k) {
    members[k] = memberOf(model_, problem_, multiplets_, made.data[k].terms);
  });
  const std::vector<std::size_t> kept = independentAmong(
      unprojected_, members.size(), [&](std::size_t k) { return Trial{members[k]}; },
      Arithmetic::Exact);

  Result& result = made.result;
  made.details.multiplets = {result.size, result.offShellSize};
  const std::vector<OperatorData> highest = std::exchange(made.data, {});
  const std::vector<ResultOperator> written = std::exchange(result.operators, {});
  for (const std::size_t k : kept) {
    const Number scale = leadingCoefficient(members[k]).inverse();
    made.data.push_back(
        {members[k].times(scale), false, highest[k].pattern, highest[k].terms.times(scale)});
    result.operators.emplace_back(written[k]).text =
        operatorText(model_.alphabet, made.data.back().terms);
    listing_.operators.push_back(std::move(members[k]));
    listing_.roles.push_back(written[k].role);
  }
  result.size = std::count(listing_.roles.begin(), listing_.roles.end(), Role::Basis);
  result.offShellSize = std::ssize(kept);
}

void Members::checkHold(const Operator& seed) const {
  const Operator highest =
      multiplets_->partner(symmetrise(multiplets_->model(), seed), problem_.irrep->rows);
  const Model actual = withFierzIdentities(unprojected_);
  OperatorSpan span(actual, Membership(actual, problem_).dropped());
  span.add(listing_.operators.size(), [this](std::size_t k) { return listing_.operators[k]; });
  if (!span.coefficients(memberOf(model_, problem_, multiplets_, highest))) {
    throw InputError("the list of this dimension does not hold the operator itself, so it is not "
                     "given. Every bilinear of a "
                     "list has each Label of the model, such as a momentum, and beside such a "
                     "Block no Fierz identity pairs the flavours anew");
  }
}

} // namespace opbasis
