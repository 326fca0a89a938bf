#pragma once

#include "questions/stored_basis.hpp"

namespace opbasis {

/// Reads the operators and expresses each in the basis.
Reduction reduceInputs(StoredBasis& basis, const std::vector<GivenOperator>& inputs,
                       const ReduceOptions& options);

} // namespace opbasis
