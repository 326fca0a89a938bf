#pragma once

#include "support/unicode.hpp"

#include <opbasis/messages.hpp>
#include <opbasis/number.hpp>

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace opbasis {

template <class Range, class Element>
bool contains(const Range& range, const Element& element) {
  return std::find(range.begin(), range.end(), element) != range.end();
}

std::string join(const std::vector<std::string>& parts, std::string_view separator);
std::vector<std::string> split(std::string_view text, char separator);
std::string trimmed(std::string_view text);
std::string lowercase(std::string_view text);

bool isNameCharacter(char c);
/// A letter, then letters, digits and underscores.
bool isName(std::string_view text);

std::string replaced(std::string_view text, std::string_view from, std::string_view to);

/// The keyword of a configuration that has this American spelling, or else the word itself.
std::string britishSpelling(const std::string& word);

/// "1 operator", "2 operators"
std::string counted(std::int64_t count, std::string_view noun);

/// Without the + that it has in an operator.
std::string plainText(const Number& number);

} // namespace opbasis
