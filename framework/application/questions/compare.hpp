#pragma once

#include "questions/stored_basis.hpp"

namespace opbasis {

/// Throws an InputError unless the two have the same dimension and target.
Comparison compareBases(StoredBasis& first, StoredBasis& second);

} // namespace opbasis
