#include <opbasis/result.hpp>

#include <array>

namespace opbasis {

std::string roleName(Role role) {
  return std::array{"basis", "eom", "total_derivative"}[static_cast<std::size_t>(role)];
}

} // namespace opbasis
