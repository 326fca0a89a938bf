#pragma once

#include <string>
#include <vector>

namespace opbasis {

/// One of the checks that verify a basis.
struct Check {
  std::string name;
  /// What was checked, or what is wrong.
  std::string finding;
  bool passed = true;
};

bool allPassed(const std::vector<Check>& checks);

} // namespace opbasis
