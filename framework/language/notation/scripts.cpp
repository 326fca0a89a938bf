#include "notation/scripts.hpp"

#include "notation/index_names.hpp"
#include "notation/symbols.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

bool isDigits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

/// The plain character for a lowered one, or else the character itself.
std::string onBaseline(std::string_view character) {
  for (std::size_t digit = 0; digit < subscripts.size(); ++digit) {
    if (character == subscripts[digit]) {
      return std::to_string(digit);
    }
  }
  for (std::size_t k = 0; k < tripletIndices.size(); ++k) {
    if (character == tripletIndices[k]) {
      return {static_cast<char>('I' + k)};
    }
  }
  return std::string(character == "ᵢ"   ? "i"
                     : character == "ⱼ" ? "j"
                     : character == "ₖ" ? "k"
                                        : character);
}

/// The letters that have always been indices after a symbol, even where one is a symbol too.
bool isUsualIndex(const std::string& name) {
  return firstValue(name) == 1 || isEarlierIndex(name, "gamma");
}

} // namespace

std::string ScriptReader::onTheLine(bool isNeeded) {
  const std::string_view rest = scanner_.adjoining();
  const std::string_view character = firstCharacter(rest);
  std::string name = onBaseline(character);
  if (name == "4") {
    scanner_.fail(scanner_.here(), "there is no index 4" + std::string(directionsHint));
  }
  const bool isIndex = contains(std::array{"0", "1", "2", "3", "5"}, name) ||
                       (firstValue(name) && (isNeeded || !isForTripletsOnly(name)));
  const bool hasMark = isMark(firstCharacter(rest.substr(character.size())));
  const bool startsSymbol = symbols_.longestIn(rest) || name == "ε" || name == "δ";
  if (!isIndex || hasMark || (!isNeeded && startsSymbol && !isUsualIndex(name))) {
    return {};
  }
  scanner_.acceptAdjoining(character);
  return name;
}

std::string ScriptReader::inBraces() {
  const std::string_view character = firstCharacter(scanner_.rest());
  std::string name = onBaseline(character);
  const bool isLetterOrDigit =
      name.size() == 1 ? isNameCharacter(name[0]) && name != "_" : firstValue(name).has_value();
  if (!isLetterOrDigit) {
    return {};
  }
  scanner_.accept(character);
  while (scanner_.accept('\'')) {
    name += '\'';
  }
  if (!isDigits(name) && scanner_.acceptAdjoining("_")) {
    const bool isBraced = scanner_.accept('{');
    const std::string digit(scanner_.rest().substr(0, 1));
    if (!isDigits(digit)) {
      scanner_.fail(scanner_.position(), "expected a digit, as in μ_1");
    }
    scanner_.accept(digit);
    name += digit;
    if (isBraced) {
      scanner_.expect('}');
    }
  }
  scanner_.peek();
  return name;
}

/// What follows a _ or a ^: one character, or several in braces.
std::vector<std::string> ScriptReader::group() {
  constexpr std::size_t longest = 16;
  const std::size_t start = scanner_.here();
  std::vector<std::string> names;
  if (!scanner_.acceptAdjoining("{")) {
    const std::string_view character = firstCharacter(scanner_.adjoining());
    scanner_.acceptAdjoining(character);
    names.emplace_back(character);
  } else {
    while (!scanner_.accept('}')) {
      if (contains(std::string_view("{[("), scanner_.peek())) {
        scanner_.failAsAmbiguous(scanner_.position(),
                                 "a sum or a mean over the orders of the indices", "γμDν ± γνDμ",
                                 "(γμDν ± γνDμ)/2, each written out");
      }
      if (names.size() == longest || names.emplace_back(inBraces()).empty()) {
        scanner_.fail(scanner_.position(),
                      "expected an index here, such as μ, i or 0, or else '}'");
      }
      scanner_.accept(',');
    }
  }
  if (names.empty() || names[0].empty() || names[0] == "," || names[0] == " ") {
    scanner_.fail(start, "expected an index here, such as μ, i or 0");
  }
  return names;
}

void ScriptReader::readPower(Scripts& scripts) {
  if (scripts.powerAt) {
    scanner_.fail(scanner_.here(), "this symbol has a power already");
  }
  scripts.powerAt = scanner_.here();
  scripts.power = scanner_.power();
}

bool ScriptReader::readLoweredOrRaised(Scripts& scripts, const PaperSymbol& symbol) {
  const std::size_t start = scanner_.here();
  const bool isRaised = scanner_.acceptAdjoining("^");
  if (!isRaised && !scanner_.acceptAdjoining("_")) {
    return false;
  }
  const std::vector<std::string> names = group();
  // No one means a power by γ⁵, γ⁰ or τ².
  const bool isComponent =
      (symbol.kind == PaperSymbol::Kind::Dirac && names[0] == "5") ||
      (scripts.indices.empty() && symbol.leastIndices > 0 &&
       (symbol.kind == PaperSymbol::Kind::Triplet || names[0] == "0" || symbol.token.isNumber()));
  if (isRaised && std::all_of(names.begin(), names.end(), isDigits) && !isComponent) {
    scanner_.moveTo(start);
    readPower(scripts);
  } else {
    scripts.indices.insert(scripts.indices.end(), names.begin(), names.end());
  }
  return true;
}

bool ScriptReader::readRaisedCharacter(Scripts& scripts, const PaperSymbol& symbol) {
  const std::string_view next = firstCharacter(scanner_.adjoining());
  if (const auto* letter = std::find(colourIndices.begin(), colourIndices.end(), next);
      letter != colourIndices.end()) {
    scripts.indices.emplace_back(1, 'a' + (letter - colourIndices.begin()));
    return scanner_.acceptAdjoining(next);
  }
  const auto* digit = std::find(superscripts.begin(), superscripts.end(), next);
  if (digit == superscripts.end()) {
    return false;
  }
  const bool lacksIndex = std::ssize(scripts.indices) < symbol.leastIndices;
  const bool isDirac = symbol.kind == PaperSymbol::Kind::Dirac;
  const bool isComponent =
      symbol.token.isNumber() || (isDirac && next == "⁵") ||
      (lacksIndex && (symbol.kind == PaperSymbol::Kind::Triplet || (isDirac && next == "⁰")));
  if (isComponent) {
    scripts.indices.push_back(std::to_string(digit - superscripts.begin()));
    scanner_.acceptAdjoining(next);
  } else {
    readPower(scripts);
  }
  return true;
}

ScriptReader::Scripts ScriptReader::of(const PaperSymbol& symbol) {
  constexpr std::size_t mostIndicesRead = 16;
  Scripts scripts;
  bool canBeOnLine = true;
  while (scripts.indices.size() < mostIndicesRead) {
    const auto count = std::ssize(scripts.indices);
    if (readLoweredOrRaised(scripts, symbol)) {
      // F_μν is typed for F_{μν}.
      canBeOnLine = std::ssize(scripts.indices) < symbol.leastIndices && !scripts.powerAt;
    } else if (readRaisedCharacter(scripts, symbol)) {
      canBeOnLine = !scripts.powerAt;
    } else if (std::string index = canBeOnLine && count < symbol.mostIndices
                                       ? onTheLine(count < symbol.leastIndices)
                                       : "";
               !index.empty()) {
      scripts.indices.push_back(std::move(index));
    } else {
      break;
    }
  }
  return scripts;
}

} // namespace opbasis
