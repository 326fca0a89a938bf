#include "results/combination.hpp"

#include "support/text.hpp"

namespace opbasis {
namespace {

/// A number with both parts is written in brackets, and keeps its signs inside them.
bool startsWithMinus(const Number& value) {
  return value.imaginary().isZero() ? value.real().sign() < 0
                                    : value.real().isZero() && value.imaginary().sign() < 0;
}

} // namespace

std::string combinationText(const Coefficients& coefficients, std::string_view before,
                            std::string_view after, std::size_t first) {
  std::string text;
  for (const auto& [position, value] : coefficients) {
    const bool negative = startsWithMinus(value);
    if (text.empty()) {
      text = negative ? "-" : "";
    } else {
      text += negative ? " - " : " + ";
    }
    if (const Number size = negative ? -value : value; size != 1) {
      text.append(plainText(size)).append("*");
    }
    text.append(before).append(std::to_string(position + first)).append(after);
  }
  return text.empty() ? "0" : text;
}

} // namespace opbasis
