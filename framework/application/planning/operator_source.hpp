#pragma once

#include "planning/stage.hpp"

namespace opbasis {

/// The operators that the keys `text`, `file` and `of` give, in that order.
class OperatorSource {
public:
  /// `settings` is a map with these keys, or just what would stand after `text`.
  OperatorSource(const StageSetup& setup, const Setting& settings);

  const std::vector<Setting>& reads() const { return names_; }
  /// Those that are known before the pipeline runs.
  const std::vector<Operator>& written() const { return written_; }
  /// Of all of them, as far as that is known before the pipeline runs.
  const Extent& expected() const { return expected_; }
  std::vector<Operator> operators(const Workspace& workspace) const;

private:
  const Model& model_;
  std::vector<Operator> written_;
  std::vector<Setting> names_;
  Extent expected_;
};

/// The operators with role `basis` of an earlier result, carried over to `model`.
std::vector<Operator> readResult(const Workspace& workspace, const Model& model,
                                 const Setting& name);

} // namespace opbasis
