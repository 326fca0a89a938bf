#pragma once

#include "questions/any_basis.hpp"

namespace opbasis {

/// Throws an InputError unless the two have the same dimension and target.
Comparison compareBases(AnyBasis& first, AnyBasis& second);

} // namespace opbasis
