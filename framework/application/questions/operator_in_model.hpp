#pragma once

#include "results/result_data.hpp"

namespace opbasis {

/// The model in which an operator is read and compared when it is put to this result.
Model modelToQuestion(const ResultData& data);

/// What stands behind a LinearCombination.
struct OperatorInModel {
  /// It is kept for its model and its style.
  Record record;
  Operator op;

  const Alphabet& alphabet() const { return record.data().model().alphabet; }
  /// In the letters of another record. Throws an InputError if that lacks one, or means something
  /// else by it.
  Operator carriedTo(const Record& other) const;
};

} // namespace opbasis
