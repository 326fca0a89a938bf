#pragma once

#include "support/count.hpp"
#include "terms/operator.hpp"
#include "terms/term_limits.hpp"

#include <opbasis/limits.hpp>

namespace opbasis {

/// How large a list of operators is, or is going to be.
struct Extent {
  Count operators;
  /// In all of them.
  Count terms;
  /// The most of each kind of letter in one term, as far as that is known.
  TermLength longest = {};
};

/// With each total derivative counted as the terms that the product rule makes of it, if `spread`.
Extent extentOf(const std::vector<Operator>& operators, bool spread = false);

/// One list after the other.
Extent operator+(const Extent& a, const Extent& b);
/// Every product of one operator from each.
Extent operator*(const Extent& a, const Extent& b);

/// Throws an InputError if the list is past a limit. `what` starts the message, as in "the
/// product".
void checkExtent(const Extent& extent, const Limits& limits, const std::string& what);

} // namespace opbasis
