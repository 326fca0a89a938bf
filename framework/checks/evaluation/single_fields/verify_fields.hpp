// Checks of a stored basis of single fields. They are those of evaluation/verify.hpp, but for
// these:
//
//   - Symmetry. O is its own projection: Σ_g c(g) O(fields moved by g) = O(fields), with the
//     coefficients c of the projector on its row, or on its signs.
//   - Flavour. At each step of the chain U(n) ⊃ U(n − 1) ⊃ …, the Casimir operator Σ EᵢⱼEⱼᵢ has on
//     O the value Σ λᵢ (λᵢ + k + 1 − 2i) that the highest weight λ of its U(k) gives.
//   - Spin symmetry. No turn of a static quark's spin changes O.
#pragma once

#include "fields/field_symmetry.hpp"

#include <opbasis/check.hpp>
#include <opbasis/result.hpp>

#include <functional>

namespace opbasis {

struct ExplicitFieldBasis {
  std::vector<FieldOperator> operators;
  std::vector<Role> roles;
  bool certified = false;
  /// What findings call the first operator.
  std::size_t firstNumber = 0;
};

std::vector<Check> verifyFieldBasis(const Model& model, const FieldTheory& theory,
                                    const FieldProblem& problem, const ExplicitFieldBasis& basis,
                                    std::uint64_t seed,
                                    const std::function<void(double)>& report = {});

} // namespace opbasis
