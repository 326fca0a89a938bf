#pragma once

#include "indexed/style.hpp"

#include <opbasis/number.hpp>

#include <string>
#include <string_view>

namespace opbasis {

/// "r1 - 1/2*r3", where the positions are counted from 1.
std::string combinationText(const Coefficients& coefficients, std::string_view name);
/// "[3] - 1/2*[7]" or "O₄ - 1/2*O₈", for the operators of a result.
std::string combinationText(const Coefficients& coefficients, Style style);

} // namespace opbasis
