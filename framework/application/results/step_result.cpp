#include "results/step_result.hpp"

#include "notation/printer.hpp"
#include "quarks/field_text.hpp"
#include "terms/term_limits.hpp"

#include <opbasis/error.hpp>

namespace opbasis {

void StepResult::add(const Alphabet& alphabet, const Operator& op) {
  const Term& first = op.begin()->first;
  if (data.empty()) {
    result.dimension = alphabet.dimension(alphabet.units(first));
  }
  for (const auto& [term, coefficient] : op) {
    if (const std::string why = whyTooLong(lengthOf(term)); !why.empty()) {
      throw InputError("this would give too long a term: " + why);
    }
    if (result.dimension != alphabet.dimension(alphabet.units(term))) {
      result.dimension.reset();
    }
  }
  data.push_back({op, false, shapeOf(first)});
  result.operators.push_back(
      {operatorText(alphabet, op), templateText(alphabet, data.back().pattern), Role::Basis});
  result.size = result.offShellSize = std::ssize(data);
}

void StepResult::add(const FieldTheory& theory, FieldOperator op) {
  if (others.empty()) {
    result.dimension = Rational(halvesOf(theory, op.firstTerm()), 2);
  }
  for (const auto& [term, coefficient] : op) {
    if (result.dimension != Rational(halvesOf(theory, term), 2)) {
      result.dimension.reset();
    }
  }
  result.operators.push_back(
      {fieldOperatorText(theory, op), fieldTemplateText(theory, op.firstTerm()), Role::Basis});
  others.emplace_back(std::move(op));
  result.size = result.offShellSize = std::ssize(others);
}

void StepResult::putBasisFirst() {
  std::vector<ResultOperator> operators;
  std::vector<OperatorData> terms;
  for (const Role role : {Role::Basis, Role::Eom, Role::TotalDerivative}) {
    for (std::size_t k = 0; k < data.size(); ++k) {
      if (result.operators[k].role == role) {
        operators.push_back(result.operators[k]);
        terms.push_back(std::move(data[k]));
      }
    }
  }
  result.operators = std::move(operators);
  data = std::move(terms);
}

void StepResult::leaveOutZeros() {
  for (std::size_t k = 0; k < data.size(); ++k) {
    if (result.operators[k].role != Role::Basis) {
      data[k].unlistedRole = result.operators[k].role;
    }
  }
  std::stable_partition(data.begin(), data.end(),
                        [](const OperatorData& op) { return !op.unlistedRole; });
  std::erase_if(result.operators, [](const ResultOperator& op) { return op.role != Role::Basis; });
}

StepResult resultFor(ResultKind kind, const Model& model, const Problem& problem) {
  StepResult made;
  made.kind = kind;
  made.result.dimension = model.alphabet.dimension(problem.units);
  made.result.target = problem.target == Target::Action ? "action" : "field";
  return made;
}

StepResult resultFor(ResultKind kind, const FieldProblem& problem) {
  StepResult made;
  made.kind = kind;
  made.result.dimension = problem.dimension();
  made.result.target = problem.target == Target::Action ? "action" : "field";
  return made;
}

} // namespace opbasis
