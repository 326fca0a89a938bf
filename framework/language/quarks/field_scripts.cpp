#include "quarks/field_scripts.hpp"

#include "notation/index_names.hpp"
#include "notation/symbols.hpp"
#include "quarks/term_layout.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

bool isLatinIndex(std::string_view name) {
  return !name.empty() && name[0] >= 'a' && name[0] <= 'z' &&
         name.find_first_not_of("'0123456789", 1) == std::string_view::npos;
}

/// Each character with its primes.
std::vector<std::string> charactersOf(std::string_view text) {
  std::vector<std::string> all;
  for (; !text.empty(); text.remove_prefix(firstCharacter(text).size())) {
    if (text[0] == '\'' && !all.empty()) {
      all.back() += '\'';
    } else if (text[0] != ',' && text[0] != ' ') {
      all.emplace_back(firstCharacter(text));
    }
  }
  return all;
}

} // namespace

bool isGreekIndex(std::string_view name) {
  return firstValue(name) == 0;
}

bool isDigitIndex(std::string_view name) {
  return name.size() == 1 && name[0] >= '0' && name[0] <= '9';
}

std::string FieldScriptReader::readCharacter() {
  std::string character(firstCharacter(scanner_.adjoining()));
  if (character.empty()) {
    scanner_.fail(scanner_.here(), "expected an index");
  }
  scanner_.acceptAdjoining(character);
  while (scanner_.acceptAdjoining("'") || scanner_.acceptAdjoining("′")) {
    character += '\'';
  }
  return character;
}

std::string FieldScriptReader::readBraced() {
  const std::string_view rest = scanner_.adjoining();
  const std::size_t close = rest.find('}');
  if (close == std::string_view::npos) {
    scanner_.fail(scanner_.here(), "this '{' is not closed");
  }
  scanner_.moveTo(scanner_.here() + close + 1);
  return replaced(rest.substr(1, close - 1), "′", "'");
}

std::optional<std::vector<std::string>> FieldScriptReader::readGroup(bool takesSquareBrackets) {
  const std::string_view rest = scanner_.adjoining();
  if (takesSquareBrackets && rest.starts_with('[')) {
    return split(scanner_.bracketed(), ',');
  }
  const bool isPower = rest.starts_with('^') && rest.find_first_not_of("^{") < rest.size() &&
                       isDigitIndex(rest.substr(rest.find_first_not_of("^{"), 1));
  if (isPower || (!scanner_.acceptAdjoining("_") && !scanner_.acceptAdjoining("^"))) {
    return std::nullopt;
  }
  return scanner_.adjoining().starts_with('{') ? charactersOf(readBraced())
                                               : std::vector{readCharacter()};
}

bool FieldScriptReader::skipPoint() {
  const std::size_t before = scanner_.here();
  if (scanner_.accept("(x)") || scanner_.accept("(0)")) {
    return true;
  }
  scanner_.moveTo(before);
  return false;
}

bool FieldScriptReader::hasIndexOnTheLine() const {
  const std::string_view next = firstCharacter(scanner_.adjoining());
  return isDigitIndex(next) || isGreekIndex(next) || contains(subscripts, next) ||
         (next.size() == 1 && contains(std::string_view("ijklmn"), next[0]));
}

void FieldScriptReader::readDirections(FieldNode& node, std::size_t count) {
  std::vector<std::string>& indices = node.directions;
  while (indices.size() < count) {
    if (const auto group = readGroup(true)) {
      indices.insert(indices.end(), group->begin(), group->end());
    } else if (hasIndexOnTheLine()) {
      indices.push_back(readCharacter());
    } else {
      break;
    }
  }
  if (indices.size() != count) {
    scanner_.fail(node.position,
                  "this needs " + std::string(count == 1 ? "one index" : "two indices"));
  }
  for (std::string& index : indices) {
    if (const auto* digit = std::ranges::find(subscripts, index); digit != subscripts.end()) {
      index = std::to_string(digit - subscripts.begin());
    }
    const bool isGamma5 = index == "5" && node.kind == FieldNode::Kind::Gamma;
    if (isDigitIndex(index) ? index > "3" && !isGamma5 : !firstValue(index)) {
      scanner_.fail(node.position, fmt::format("'{}' is no direction{}", index, directionsHint));
    }
    index = spelledOut(index);
  }
  if (node.kind == FieldNode::Kind::Strength) {
    node.colours = readGroup(false).value_or(node.colours);
    skipPoint();
    if (!node.colours.empty() &&
        (node.colours.size() != 2 || !std::ranges::all_of(node.colours, isLatinIndex))) {
      scanner_.fail(node.position, "F is a colour matrix, and has two colour indices or none");
    }
  }
}

void FieldScriptReader::readEpsilon(FieldNode& node, int colours) {
  std::vector<std::string>& indices = node.directions;
  if (const auto group = readGroup(true)) {
    indices = *group;
  }
  const bool isGreek = isGreekIndex(firstCharacter(scanner_.adjoining()));
  for (int left = indices.empty() ? std::max(isGreek ? 4 : 3, isGreek ? 0 : colours) : 0; left > 0;
       --left) {
    const std::string_view next = firstCharacter(scanner_.adjoining());
    const auto raised = std::ranges::find(raisedColourLetters(), next,
                                          &std::pair<std::string, std::string>::second);
    if (raised != raisedColourLetters().end()) {
      indices.push_back(raised->first + readCharacter().substr(next.size()));
    } else if (isGreek ? isGreekIndex(next) : isLatinIndex(next)) {
      indices.push_back(readCharacter());
    }
  }
  if (indices.empty()) {
    scanner_.fail(node.position, "ε needs its indices, as in εabc");
  }
  for (std::string& index : indices) {
    epsilonIndices_.push_back(index);
    index = spelledOut(index);
  }
}

void FieldScriptReader::readSummation(FieldNode& node) {
  std::vector<std::string> parts = readGroup(true).value_or(std::vector<std::string>());
  for (const bool isOnTheLine = parts.empty(); isOnTheLine;) {
    const std::string_view next = firstCharacter(scanner_.adjoining());
    const bool isSymbol = contains(std::array{"γ", "σ", "ε", "ψ", "χ"}, next);
    if (isSymbol || !(firstValue(next) || next == "<" || next == "≠" || next == ",")) {
      break;
    }
    parts.push_back(readCharacter());
  }
  for (const std::string& part : parts) {
    node.ascends = node.ascends || part == "<";
    node.differs = node.differs || part == "≠";
    if (firstValue(part) || isLatinIndex(part)) {
      node.directions.push_back(spelledOut(part));
    } else if (part != "<" && part != "≠" && part != ",") {
      scanner_.fail(node.position, "expected a sum such as Σμ, Σμ<ν or Σi≠j");
    }
  }
  const auto relations = std::ranges::count(parts, node.ascends ? "<" : "≠");
  if (node.directions.empty() || (relations != 0 && relations + 1 != std::ssize(node.directions))) {
    scanner_.fail(node.position, "expected a sum such as Σμ, Σμ<ν or Σi≠j");
  }
}

std::optional<std::string> FieldScriptReader::readSpinorScriptOnTheLine(bool isSpinor) {
  const std::string_view rest = scanner_.adjoining();
  const std::string next(firstCharacter(rest));
  if (const auto* digit = std::ranges::find(subscripts, next); digit != subscripts.end()) {
    readCharacter();
    return std::to_string(digit - subscripts.begin());
  }
  for (const auto& [letter, raised] : raisedColourLetters()) {
    if (next == raised) {
      return letter + readCharacter().substr(next.size());
    }
  }
  if (scanner_.acceptAdjoining("ᵀ") || scanner_.acceptAdjoining("T")) {
    return "T";
  }
  const bool isBarred = isMark(firstCharacter(rest.substr(next.size())));
  const bool isOfSpinor = isDigitIndex(next) || (contains(epsilonIndices_, next) && !isBarred);
  if (next == "α" || next == "β" || (isSpinor && isOfSpinor)) {
    return readCharacter();
  }
  return std::nullopt;
}

void FieldScriptReader::readSpinorScripts(FieldNode& node) {
  const bool isSpinor = node.kind == FieldNode::Kind::Spinor;
  std::vector<std::string> scripts;
  for (bool more = true; more;) {
    if (const auto group = readGroup(isSpinor)) {
      scripts.insert(scripts.end(), group->begin(), group->end());
    } else if (const std::optional<std::string> one = readSpinorScriptOnTheLine(isSpinor)) {
      scripts.push_back(*one);
    } else {
      more = skipPoint();
    }
  }
  for (const std::string& script : scripts) {
    if (script == "T") {
      node.isTransposed = !node.isTransposed;
    } else if (isSpinor && (script == "L" || script == "R")) {
      node.hand = script == "L" ? Hand::Left : Hand::Right;
    } else if (isGreekIndex(script) || (isDigitIndex(script) && script >= "1" && script <= "4")) {
      node.spinorIndices.push_back(spelledOut(script));
    } else if (isLatinIndex(script)) {
      node.colours.push_back(script);
    } else {
      scanner_.fail(node.position,
                    fmt::format("'{}' is no index here: a colour is a Latin letter, and a spinor "
                                "index a Greek one or a number from 1 to 4",
                                script));
    }
  }
}

std::string FieldScriptReader::readLabel(const std::vector<std::string>& wholeWords) {
  if (scanner_.adjoining().starts_with('[')) {
    return scanner_.bracketed();
  }
  if (!scanner_.acceptAdjoining("_")) {
    return {};
  }
  if (scanner_.adjoining().starts_with('{')) {
    return readBraced();
  }
  std::string longest;
  for (const std::string& word : wholeWords) {
    longest =
        scanner_.adjoining().starts_with(word) && word.size() > longest.size() ? word : longest;
  }
  return !longest.empty() && scanner_.acceptAdjoining(longest) ? longest : readCharacter();
}

} // namespace opbasis
