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
