#pragma once

#include "count/count.hpp"

namespace opbasis {

/// Counts for the problems of one step. One count serves all that differ only in their dimension.
/// It refers to the model.
class StepCount {
public:
  StepCount(const Model& model, int highestUnits, CountVariant variant = {})
      : model_(model), highestUnits_(highestUnits), variant_(std::move(variant)) {}

  /// Nothing where no count applies.
  std::optional<Sizes> sizes(const Problem& problem);

private:
  const Model& model_;
  int highestUnits_;
  CountVariant variant_;
  /// Each problem with the dimension 0, and its sizes by dimension.
  std::vector<std::pair<Problem, std::vector<Sizes>>> known_;
};

} // namespace opbasis
