#include "notation/latex_files.hpp"

#include "support/text.hpp"

namespace opbasis {
namespace {

constexpr std::string_view operatorMacro = R"(\operator{)";

/// The position of the first \operator{ from here on that starts its line.
std::size_t nextOperatorMacro(std::string_view source, std::size_t from) {
  for (std::size_t at = source.find(operatorMacro, from); at != std::string_view::npos;
       at = source.find(operatorMacro, at + 1)) {
    const std::size_t before = source.substr(0, at).find_last_not_of(" \t");
    if (before == std::string_view::npos || source[before] == '\n') {
      return at;
    }
  }
  return std::string_view::npos;
}

std::size_t endOfLine(std::string_view source, std::size_t from) {
  return std::min(source.find('\n', from), source.size());
}

std::string withoutComment(std::string_view line) {
  return trimmed(line.substr(0, line.find_first_of("%#")));
}

/// An = under a sum is none.
bool hasEqualsSign(std::string_view line) {
  int depth = 0;
  return std::ranges::any_of(line, [&depth](char c) {
    depth += int{c == '{'} - int{c == '}'};
    return c == '=' && depth == 0;
  });
}

} // namespace

bool listsOperatorsInLatex(std::string_view source) {
  return nextOperatorMacro(source, 0) != std::string_view::npos;
}

std::vector<TextRange> formulasOfOperators(const Scanner& scanner, std::string_view source) {
  std::vector<TextRange> formulas;
  for (std::size_t at = nextOperatorMacro(source, 0); at != std::string_view::npos;
       at = nextOperatorMacro(source, formulas.back().end)) {
    const std::size_t opening = endOfBraces(scanner, source, at + operatorMacro.size() - 1);
    if (!source.substr(opening).starts_with('{')) {
      scanner.fail(opening, R"(expected \operator{number}{formula}{note})");
    }
    formulas.push_back({opening + 1, endOfBraces(scanner, source, opening) - 1});
  }
  return formulas;
}

TextRange equationFrom(std::string_view source, std::size_t begin) {
  TextRange equation{begin, endOfLine(source, begin)};
  std::string last = withoutComment(source.substr(begin, equation.end - begin));
  while (equation.end < source.size()) {
    const std::size_t end = endOfLine(source, equation.end + 1);
    const std::string next =
        withoutComment(source.substr(equation.end + 1, end - equation.end - 1));
    const bool startsWithSign = next.starts_with('+') || next.starts_with('-');
    const bool continues = next.starts_with('&') || last.ends_with('+') || last.ends_with('-') ||
                           last.ends_with('=') || (startsWithSign && last.ends_with(R"(\\)"));
    if (!continues || hasEqualsSign(next)) {
      break;
    }
    equation.end = end;
    last = next;
  }
  return equation;
}

} // namespace opbasis
