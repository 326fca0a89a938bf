// The numbers of a formula.
#pragma once

#include "indexed/markup.hpp"

namespace opbasis {

/// "3/2" or "3i/2", without the sign.
std::string magnitude(const Markup& markup, const Rational& value, bool imaginary);

/// What stands before a term: "+ ", "− 3i/2 " or "+ 1/2 √3 ". The first term has no plus.
std::string leadingFactor(const Markup& markup, const Number& number, bool isFirst);

/// Nothing for the power 1.
std::string exponent(const Markup& markup, int power);

} // namespace opbasis
