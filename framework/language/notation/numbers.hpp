// Reading the numbers of an operator. All are exact: 0.1 is 1/10.
#pragma once

#include "notation/scanner.hpp"

#include <opbasis/number.hpp>

namespace opbasis {

/// 3, 0.25, 1e-3 or ½, if one comes next.
std::optional<Rational> readReal(Scanner& scanner);

/// √2, √(2/3), sqrt(2), exp(2πi 1/5) or exp(2*pi*i*1/5), if one comes next.
std::optional<Number> readRoot(Scanner& scanner);

/// Whether this letter follows right here, as a word by itself. If so, it is read.
bool acceptLoneLetter(Scanner& scanner, char letter);

/// Refuses a result with thousands of digits. `position` is blamed.
Number powerOfNumber(const Scanner& scanner, std::size_t position, const Number& base, int power);

} // namespace opbasis
