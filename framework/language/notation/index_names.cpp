#include "notation/index_names.hpp"

#include "support/text.hpp"

namespace opbasis {
namespace {

/// It follows the name in a private index. Between brackets it cannot be typed.
constexpr char privateMark = '.';
constexpr std::string_view latinLetters = "ijklmnIJKLabc";

/// Shapes of a letter that fonts and keyboards give codes of their own.
constexpr auto otherShapes = std::to_array<GreekLetter>({{"mu", "\u00B5"},
                                                         {"epsilon", "ϵ"},
                                                         {"theta", "ϑ"},
                                                         {"phi", "ϕ"},
                                                         {"rho", "ϱ"},
                                                         {"kappa", "ϰ"}});

std::string_view letterOfIndex(std::string_view name) {
  name = name.substr(0, name.find(privateMark));
  return name.substr(0, name.find_last_not_of("0123456789'") + 1); // npos + 1 is 0.
}

/// Its place among the Greek letters, which the Latin ones follow.
std::optional<std::size_t> placeOfIndex(std::string_view name) {
  std::string_view letter = letterOfIndex(name);
  if (letter.size() == 1 && contains(latinLetters, letter[0])) {
    return greekLetters.size() + latinLetters.find(letter[0]);
  }
  for (const GreekLetter& shape : otherShapes) {
    letter = letter == shape.character ? shape.name : letter;
  }
  for (std::size_t place = 0; place < greekLetters.size(); ++place) {
    if (letter == greekLetters[place].name || letter == greekLetters[place].character) {
      return place;
    }
  }
  return std::nullopt;
}

} // namespace

std::optional<int> firstValue(std::string_view name) {
  const std::optional<std::size_t> place = placeOfIndex(name);
  return place ? std::optional(*place < greekLetters.size() ? 0 : 1) : std::nullopt;
}

bool isForTripletsOnly(std::string_view name) {
  return contains(std::array{"a", "b", "c"}, letterOfIndex(name));
}

std::string spelledOut(std::string_view name) {
  if (firstValue(name) != 0) {
    return std::string(name);
  }
  return std::string(greekLetters.at(placeOfIndex(name).value()).name)
      .append(name.substr(letterOfIndex(name).size()));
}

bool isEarlierIndex(std::string_view a, std::string_view b) {
  return std::pair(placeOfIndex(a), spelledOut(a)) < std::pair(placeOfIndex(b), spelledOut(b));
}

std::string privateIndex(std::string_view name, std::size_t distinction) {
  return typedIndex(name) + privateMark + std::to_string(distinction);
}

std::string typedIndex(std::string_view name) {
  return std::string(name.substr(0, name.find(privateMark)));
}

} // namespace opbasis
