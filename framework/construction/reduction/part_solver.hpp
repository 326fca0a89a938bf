// Writes the monomials of one part (templates/parts.hpp) in terms of the part's operators. Only the
// components that they lie in are eliminated (components.hpp), each when it is first needed.
#pragma once

#include "numbers/solving/lifting.hpp"
#include "reduction/shared_forms.hpp"

namespace opbasis {

class PartSolver {
public:
  using OperatorAt = std::function<Operator(std::size_t position)>;

  /// A vector as a sum of operators, by their positions, and of identities.
  struct Solution {
    Coefficients onOperators;
    SparseVector<Number> sumOfIdentities;
  };

  /// The operators at these positions must be independent. It refers to `columns` and `operatorAt`.
  PartSolver(Columns& columns, const Truncation& truncation, std::vector<std::size_t> positions,
             const OperatorAt& operatorAt);

  /// Nothing if it is outside their span.
  std::optional<Solution> solve(const SparseVector<Number>& vector);

private:
  /// The members of a part are its operators, and behind them its identities.
  struct ConnectedMembers {
    std::vector<std::size_t> members;
    std::unique_ptr<LiftingSolver> solver;
  };

  void addIdentities();
  SparseVector<Number> exactVectorOf(std::size_t member);
  LiftingSolver& solverOf(ConnectedMembers& component);
  bool isSumOfIdentities(const SparseVector<Number>& vector);

  Columns& columns_;
  std::vector<std::size_t> positions_;
  const OperatorAt& operatorAt_;
  ExactForms exactForms_;
  /// Of the members, until their component has a solver.
  std::vector<SparseVector<Residue>> vectors_;
  std::vector<SparseVector<Number>> identities_;
  std::vector<ConnectedMembers> components_;
  ByColumn<std::optional<std::uint32_t>> componentOf_;
};

} // namespace opbasis
