#include "results/combination.hpp"

#include "support/text.hpp"

#include <functional>

namespace opbasis {
namespace {

/// A number with several parts or a root is written in brackets, and keeps its signs inside them.
bool startsWithMinus(const Number& value) {
  return value.text().starts_with('-');
}

std::string sumOfNames(const Coefficients& coefficients,
                       const std::function<std::string(std::size_t)>& nameAt) {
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
    text += nameAt(position);
  }
  return text.empty() ? "0" : text;
}

} // namespace

std::string combinationText(const Coefficients& coefficients, std::string_view name) {
  return sumOfNames(coefficients,
                    [name](std::size_t k) { return std::string(name) + std::to_string(k + 1); });
}

std::string combinationText(const Coefficients& coefficients, Style style) {
  return sumOfNames(coefficients, [style](std::size_t k) { return style.labelOf(k); });
}

} // namespace opbasis
