#include "numbers/residue.hpp"

#include <opbasis/error.hpp>

#include <algorithm>

namespace opbasis {

bool Residue::hasImage(const Number& number) {
  const std::vector<Number::Part> parts = number.parts();
  return std::ranges::all_of(
      parts, [](const Number::Part& part) { return (part.turn * (prime - 1)).denominator() == 1; });
}

/// √2 = 2 cos(2π/8) and √3 = 2 cos(2π/12).
Residue Residue::ofIrrational(const Number& number) {
  if (!hasImage(number)) {
    throw InputError("the number " + number.text() + " has no image modulo the working prime");
  }
  const auto root = [](const Rational& turn) {
    return Residue(primitiveRoot).power((turn * (prime - 1)).toInteger().value());
  };
  const auto twiceCosine = [&](std::int64_t n) { return root({1, n}) + root({n - 1, n}); };

  Residue sum;
  for (const Number::Part& part : number.parts()) {
    Residue value = Residue(part.factor) * root(part.turn);
    value *= part.radicand % 2 == 0 ? twiceCosine(8) : 1;
    value *= part.radicand % 3 == 0 ? twiceCosine(12) : 1;
    sum += value;
  }
  return sum;
}

} // namespace opbasis
