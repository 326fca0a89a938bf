#pragma once

#include "support/unicode.hpp"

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

/// "unknown KIND 'NAME'", with the nearest of `known` if one is near, else with all of them.
std::string unknownName(std::string_view kind, std::string_view name,
                        const std::vector<std::string>& known);

std::string replaced(std::string_view text, std::string_view from, std::string_view to);

/// The position of the keyword that `typed` is, in any letter case and in American spelling too.
std::optional<std::size_t> findKeyword(std::string_view typed,
                                       const std::vector<std::string>& keywords);
/// The keyword of a configuration that has this American spelling, or else the word itself.
std::string britishSpelling(const std::string& word);

/// Its start and its end, if it is too long to quote in a message.
std::string shortened(std::string_view text, std::size_t mostBytes = 80);

/// The text with a space for each control character, so that it stays on its line.
std::string oneLine(std::string_view text);

/// "1 operator", "2 operators"
std::string counted(std::int64_t count, std::string_view noun);

/// Without the + that it has in an operator.
std::string plainText(const Number& number);

} // namespace opbasis
