#pragma once

#include "count/count.hpp"

namespace opbasis {

/// Throws a std::logic_error unless as many operators were built as counted.
void certify(const Rational& dimension, const Sizes& built, const Sizes& counted);

} // namespace opbasis
