// The coefficients of an operator on a list that is too large for an exact elimination.
//
// The list was reduced in parts, so its matrix is block triangular (templates/parts.hpp). What is
// left of the operator's normal form is therefore taken part by part:
//
//   1. Its monomials of one part are written in terms of that part's operators (part_solver.hpp).
//   2. The whole normal forms of these are subtracted. That leaves only deeper monomials.
//
// All subtractions are exact, and there is an answer only if nothing is left. Parts that the
// operator does not lead to are never looked at.
#pragma once

#include "model/model.hpp"
#include "numbers/solving/digits.hpp"
#include "templates/field_content.hpp"

#include <functional>
#include <memory>
#include <set>

namespace opbasis {

/// Of independent operators, each projected on the model's target. It refers to the model.
class LargeSpan {
public:
  /// `contents` has that of each operator. Several threads call `operatorAt` at once.
  LargeSpan(const Model& model, std::vector<std::set<FieldContent>> parts,
            const std::vector<FieldContent>& contents,
            std::function<Operator(std::size_t)> operatorAt);
  ~LargeSpan();

  /// Nothing if `op` is outside the span. Throws NoDigits if it meets a number such as √2, other
  /// than as a common factor of `op`.
  std::optional<Coefficients> coefficients(const Operator& op);

private:
  class State;
  std::unique_ptr<State> state_;
};

} // namespace opbasis
