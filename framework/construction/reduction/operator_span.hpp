#pragma once

#include "reduction/derivative_relations.hpp"

#include <memory>

namespace opbasis {

/// The exact span of some operators, each projected on the model's target. It refers to the model.
class OperatorSpan {
public:
  /// It works modulo the relations of these total derivatives, which the group must keep.
  explicit OperatorSpan(const Model& model, const TotalDerivatives& derivatives = {});
  ~OperatorSpan();

  /// Gives the operator the next position, and returns whether it is independent of the others.
  bool add(const Operator& op);
  /// The same for many, which threads share.
  void add(std::size_t count, const std::function<Operator(std::size_t)>& operatorAt);

  /// On the independent operators. Nothing if `op` is outside the span.
  std::optional<Coefficients> coefficients(const Operator& op);

private:
  struct State;
  std::unique_ptr<State> state_;
};

} // namespace opbasis
