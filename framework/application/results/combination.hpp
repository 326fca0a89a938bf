#pragma once

#include <opbasis/number.hpp>

#include <string>
#include <string_view>

namespace opbasis {

/// "[3] - 1/2*[7]", with each position shifted by `first`.
std::string combinationText(const Coefficients& coefficients, std::string_view before = "[",
                            std::string_view after = "]", std::size_t first = 0);

} // namespace opbasis
