// Checks of a stored basis. All but the first use only the values of its operators O on random
// explicit fields, from evaluator.hpp.
//
//   - Form. Each term has the right dimension and charges, and total derivatives have their role.
//   - Symmetry. O(transformed fields) = τ O(fields), with the target τ of each generator. For an
//     irrep, the partners of O mix by the irrep's matrix.
//   - Continuous symmetries: see flavour_check.hpp and continuous_check.hpp.
//   - Members. Where members of flavour multiplets are listed, the symmetries are checked on the
//     highest weights that they come from, and each must have the value of its member of that.
//   - Equations of motion. O vanishes on fields that solve them if its role is `eom`. In a
//     certified basis, it does not if its role is `basis`.
//   - Independence. The matrix of the values of all O on many fields has full rank.
//
// A value is the coefficient of all Grassmann generators, so each check is made for every number of
// pairs of them that the dimension has room for.
#pragma once

#include "count/count.hpp"
#include "model/model.hpp"

#include <opbasis/check.hpp>
#include <opbasis/result.hpp>

namespace opbasis {

/// A basis with every sum written out.
struct ExplicitBasis {
  std::vector<Operator> operators;
  std::vector<Role> roles;
  bool certified = false;
  /// If members of flavour multiplets are listed: the highest weight of each, and how many
  /// multiplets there were.
  std::vector<Operator> highestWeights = {};
  Sizes multiplets = {};
  /// What findings call the first operator.
  std::size_t firstNumber = 0;
};

/// Checks a basis by evaluating it on random explicit fields over a finite field, and compares a
/// certified one with the count again. A wrong basis passes only by a chance of about 10⁻⁸;
/// `report` is told the fraction of the work done.
std::vector<Check> verifyBasis(const Model& model, const Problem& problem,
                               const ExplicitBasis& basis, std::uint64_t seed,
                               const std::function<void(double)>& report = {});

} // namespace opbasis
