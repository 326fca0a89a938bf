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

/// False also if there is no check.
bool allPassed(const std::vector<Check>& checks);

} // namespace opbasis
