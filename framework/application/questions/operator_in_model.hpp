#pragma once

#include "results/result_data.hpp"

namespace opbasis {

/// The model in which an operator is read and compared when it is put to this result.
Model modelToQuestion(const ResultData& data);

/// What stands behind a LinearCombination.
struct OperatorInModel {
  /// It is kept for its model and its style.
  Record record;
  AnyOperator op;

  /// In the letters of another record. These throw an InputError if that lacks one or means
  /// something else by it, and if the operator cannot be written so.
  Operator inBilinearsOf(const Record& other) const;
  FieldOperator inFieldsOf(const Record& other) const;
};

} // namespace opbasis
