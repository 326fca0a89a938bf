#pragma once

#include "questions/any_basis.hpp"

namespace opbasis {

/// Reads the operators and expresses each in the basis.
Reduction reduceInputs(AnyBasis& basis, const std::vector<GivenOperator>& inputs,
                       const ReduceOptions& options);

} // namespace opbasis
