#include "support/text.hpp"

#include <bit>
#include <map>
#include <numeric>

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>
#include <absl/strings/str_split.h>

namespace opbasis {
namespace {

/// Abseil has a string_view of its own on some systems.
absl::string_view view(std::string_view text) {
  return {text.data(), text.size()};
}

/// Levenshtein's, which neither Abseil nor Boost has.

std::size_t editDistance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (c == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

} // namespace

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  return absl::StrJoin(parts, view(separator));
}

std::vector<std::string> split(std::string_view text, char separator) {
  // A view of nothing at all would give no part, and not one empty part.
  return absl::StrSplit(text.empty() ? "" : view(text), separator);
}

std::string trimmed(std::string_view text) {
  return std::string(absl::StripAsciiWhitespace(view(text)));
}

std::string lowercase(std::string_view text) {
  return absl::AsciiStrToLower(view(text));
}

bool isNameCharacter(char c) {
  return absl::ascii_isalnum(c) || c == '_';
}

bool isName(std::string_view text) {
  return !text.empty() && absl::ascii_isalpha(text[0]) &&
         std::all_of(text.begin(), text.end(), isNameCharacter);
}

std::string unknownName(std::string_view kind, std::string_view name,
                        const std::vector<std::string>& known) {
  const std::string shown = shortened(name);
  std::string message = "unknown " + std::string(kind) + " '" + shown + "'";
  const std::string* nearest = nullptr;
  std::size_t limit = std::min(shown.size(), shown.size() / 3 + 2);
  for (const std::string& candidate : known) {
    const std::size_t distance = editDistance(lowercase(shown), lowercase(candidate));
    if (distance < limit) {
      limit = distance;
      nearest = &candidate;
    }
  }
  if (nearest != nullptr) {
    return message + "; did you mean '" + *nearest + "'?";
  }
  constexpr std::size_t mostListed = 30;
  if (known.empty() || known.size() > mostListed) {
    return message;
  }
  return message + "; the choices are " + join(known, ", ");
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
  return absl::StrReplaceAll(view(text), {{view(from), view(to)}});
}

std::string britishSpelling(const std::string& word) {
  const std::map<std::string, std::string> spellings{{"flavors", "flavours"},
                                                     {"flavor_change", "flavour_change"},
                                                     {"colors", "colours"},
                                                     {"symmetrize", "symmetrise"},
                                                     {"normalize", "normalise"}};
  return spellings.contains(word) ? spellings.at(word) : word;
}

std::optional<std::size_t> findKeyword(std::string_view typed,
                                       const std::vector<std::string>& keywords) {
  if (const auto exact = std::find(keywords.begin(), keywords.end(), typed);
      exact != keywords.end()) {
    return exact - keywords.begin();
  }
  const auto matches = [wanted = britishSpelling(lowercase(typed))](const std::string& keyword) {
    return britishSpelling(lowercase(keyword)) == wanted;
  };
  if (std::count_if(keywords.begin(), keywords.end(), matches) != 1) {
    return std::nullopt;
  }
  return std::find_if(keywords.begin(), keywords.end(), matches) - keywords.begin();
}

std::string shortened(std::string_view text, std::size_t mostBytes) {
  if (text.size() <= mostBytes) {
    return std::string(text);
  }
  const auto startOfCharacter = [text](std::size_t at) {
    while (at > 0 && std::countl_one(static_cast<unsigned char>(text[at])) == 1) {
      --at;
    }
    return at;
  };
  return std::string(text.substr(0, startOfCharacter(mostBytes / 2)))
      .append("…")
      .append(text.substr(startOfCharacter(text.size() - mostBytes / 2)));
}

std::string oneLine(std::string_view text) {
  std::string line;
  while (!text.empty()) {
    const std::string_view character = firstCharacter(text);
    line += isControl(codePoint(character)) ? " " : character;
    text.remove_prefix(character.size());
  }
  return line;
}

std::string counted(std::int64_t count, std::string_view noun) {
  return std::to_string(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

std::string plainText(const Number& number) {
  const std::string text = number.text();
  return text.substr(text.starts_with('+') ? 1 : 0);
}

} // namespace opbasis
