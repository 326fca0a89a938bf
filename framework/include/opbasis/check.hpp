#pragma once

#include <string>

namespace opbasis {

/// One of the checks that verify a basis.
struct Check {
  std::string name;
  /// What was checked, or what is wrong.
  std::string finding;
  bool passed = true;
};

} // namespace opbasis
