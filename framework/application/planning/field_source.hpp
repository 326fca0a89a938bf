#pragma once

#include "planning/stage.hpp"

namespace opbasis {

/// Whether the keys `text`, `file` or `of` give an operator that only single fields can make.
bool givesFields(const StageSetup& setup);

/// The operators of single fields that those keys give, in that order. Each component of a spinor
/// is one. It refers to the model and the theory.
class FieldSource {
public:
  FieldSource(const StageSetup& setup, const FieldTheory& theory);

  const std::vector<Setting>& reads() const { return names_; }
  /// None is without terms.
  std::vector<FieldOperator> operators(const Workspace& workspace) const;

private:
  const Model& model_;
  const FieldTheory& theory_;
  const Limits& limits_;
  std::vector<FieldOperator> written_;
  std::vector<Setting> names_;
};

/// The operators with role `basis` of an earlier result of any kind, in single fields.
std::vector<FieldOperator> readFieldResult(const Workspace& workspace, const Model& model,
                                           const FieldTheory& theory, const Setting& name);

} // namespace opbasis
