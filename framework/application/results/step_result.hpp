#pragma once

#include "fields/field_problem.hpp"
#include "results/any_operator.hpp"
#include "results/details.hpp"
#include "results/operator_data.hpp"
#include "sdk/result_kind.hpp"

namespace opbasis {

/// Why a result is not certified, if its step derives no basis.
inline constexpr const char* noCountApplies = "no count applies to this step";

inline constexpr const char* onlyCounted =
    "this is the count alone, with no basis to compare it with";

/// What a step makes. The pipeline gives it an id, a name and its model.
struct StepResult {
  ResultKind kind = ResultKind::List;
  /// Its sizes, and the text of its operators.
  Result result;
  Details details;
  /// For each operator, what that text is printed from.
  std::vector<OperatorData> data;
  /// In its place, if the operators are made of single fields or of hadrons.
  std::vector<AnyOperator> others;
  /// Set for a reduced basis of single fields.
  std::optional<FieldProblem> fieldProblem;

  /// Lists an operator that no template gave, and keeps the sizes and the dimension up to date.
  /// Throws an InputError if a term is too long to be typed in again.
  void add(const Alphabet& alphabet, const Operator& op);
  /// The same for one of single fields.
  void add(const FieldTheory& theory, FieldOperator op);
  /// As papers have it: the basis, then what vanishes on shell, then the total derivatives.
  void putBasisFirst();
  /// Lists the basis alone. The operators that count as zero follow it in `data`.
  void leaveOutZeros();
};

/// With its dimension and target filled in.
StepResult resultFor(ResultKind kind, const Model& model, const Problem& problem);
StepResult resultFor(ResultKind kind, const FieldProblem& problem);

} // namespace opbasis
