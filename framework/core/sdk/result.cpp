#include <opbasis/check.hpp>
#include <opbasis/result.hpp>

#include <algorithm>
#include <array>

namespace opbasis {

std::string roleName(Role role) {
  return std::array{"basis", "eom", "total_derivative"}[static_cast<std::size_t>(role)];
}

bool allPassed(const std::vector<Check>& checks) {
  const auto passed = [](const Check& check) { return check.passed; };
  return !checks.empty() && std::all_of(checks.begin(), checks.end(), passed);
}

} // namespace opbasis
