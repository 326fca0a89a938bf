// Checks of a stored basis that use only its values on random explicit fields, from evaluator.hpp.
//
//     form                  each term has the right dimension and charges, and each role fits its
//     terms symmetry              O(transformed fields) = τ O(fields), with the target τ of each
//     generator;
//                           for an irrep, the partners of O mix by the irrep's matrix
//     equations of motion   O vanishes on fields that solve them if its role is `eom`, and does not
//     if
//                           its role is `basis`
//     independence          the matrix of the values of all operators on many fields has full rank
//
// A value is the coefficient of all Grassmann generators, so each check is made for every number of
// pairs of them that the dimension has room for.
#pragma once

#include "model/model.hpp"

#include <opbasis/check.hpp>
#include <opbasis/result.hpp>

namespace opbasis {

/// A basis with every sum written out.
struct ExplicitBasis {
  std::vector<Operator> operators;
  std::vector<Role> roles;
  bool certified = false;
};

/// Checks a basis by evaluating it on random explicit fields over a finite field, and compares a
/// certified one with the count again. A wrong basis passes only by a chance of about 10⁻⁸;
/// `report` is told the fraction of the work done.
std::vector<Check> verifyBasis(const Model& model, const Problem& problem,
                               const ExplicitBasis& basis, std::uint64_t seed,
                               const std::function<void(double)>& report = {});

} // namespace opbasis
