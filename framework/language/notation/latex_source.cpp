#include "notation/latex_source.hpp"

#include "notation/latex_commands.hpp"
#include "notation/symbols.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

constexpr std::string_view operatorMacro = R"(\operator{)";

void appendTo(Translation& to, const Translation& more) {
  to.text += more.text;
  to.origins.insert(to.origins.end(), more.origins.begin(), more.origins.end());
}

Translation translatedAs(std::string_view text, std::size_t origin) {
  return {std::string(text), std::vector(text.size(), origin)};
}

Translation joinedParts(std::initializer_list<Translation> parts) {
  Translation whole;
  for (const Translation& part : parts) {
    appendTo(whole, part);
  }
  return whole;
}

Translation withoutSpaces(const Translation& spaced) {
  Translation tight;
  for (std::size_t k = 0; k < spaced.text.size(); ++k) {
    if (spaced.text[k] != ' ') {
      appendTo(tight, translatedAs({&spaced.text[k], 1}, spaced.origins[k]));
    }
  }
  return tight;
}

void dropTrailing(Translation& text, std::string_view characters) {
  const std::size_t size = text.text.find_last_not_of(characters) + 1; // npos + 1 is 0.
  text.text.resize(size);
  text.origins.resize(size);
}

/// The position after the brace that closes the one at `opening`.
std::size_t endOfBraces(const Scanner& scanner, std::string_view source, std::size_t opening) {
  int depth = 0;
  for (std::size_t k = opening; k < source.size(); ++k) {
    depth += int{source[k] == '{'} - int{source[k] == '}'};
    k += source[k] == '\\' ? 1 : 0;
    if (depth == 0) {
      return k + 1;
    }
  }
  scanner.fail(opening, "this '{' is not closed");
}

class LatexTranslator {
public:
  LatexTranslator(const Scanner& scanner, std::string_view source, TextRange formula)
      : scanner_(scanner), source_(source.substr(0, formula.end)), at_(formula.begin) {}

  Translation all() {
    skipName();
    Translation whole = sequence();
    if (at_ < source_.size()) {
      scanner_.fail(at_, "this '}' closes nothing");
    }
    dropTrailing(whole, " ,.;");
    whole.origins.push_back(source_.size());
    return whole;
  }

private:
  std::string_view rest() const { return source_.substr(at_); }
  bool accept(std::string_view word) {
    const bool found = rest().starts_with(word);
    at_ += found ? word.size() : 0;
    return found;
  }
  void skipSpace() { at_ = std::min(source_.find_first_not_of(" \t\r\n", at_), source_.size()); }

  void skipName() {
    for (std::size_t k = at_; k < source_.size(); ++k) {
      if (source_[k] == '=') {
        at_ = k + 1;
        return;
      }
      if (source_[k] == '{') {
        k = endOfBraces(scanner_, source_, k) - 1;
      } else if (source_[k] == '%' || source_[k] == '#') {
        k = std::min(source_.find('\n', k), source_.size());
      } else if (source_[k] == '\\') {
        ++k;
      }
    }
  }

  /// Up to a closing brace.
  Translation sequence() {
    Translation whole;
    std::optional<Translation> numerator;
    while (at_ < source_.size() && source_[at_] != '}') {
      const std::size_t start = at_;
      if (accept("_") || accept("^")) {
        dropTrailing(whole, " ");
        appendTo(whole, script(start));
      } else if (acceptSlashThroughLetter(whole)) {
        appendTo(whole, translatedAs(slashMark, start));
      } else if (!numerator && acceptCommand("over")) {
        numerator = std::exchange(whole, {});
      } else if (!acceptKern()) {
        appendTo(whole, atom());
      }
    }
    return numerator ? fraction(*numerator, whole, at_) : whole;
  }

  /// D\!\!\!/ or D\mkern-11mu/
  bool acceptSlashThroughLetter(const Translation& before) {
    const std::size_t start = at_;
    while (accept(R"(\!)") || acceptKern()) {
    }
    const bool found = at_ != start && before.text.ends_with('D') && accept("/");
    at_ = found ? at_ : start;
    return found;
  }

  bool acceptKern() {
    if (!acceptCommand("mkern")) {
      return false;
    }
    at_ = std::min(source_.find_first_not_of("+-.0123456789 ", at_), source_.size());
    accept("mu");
    return true;
  }

  static Translation fraction(const Translation& above, const Translation& below, std::size_t at) {
    return joinedParts(
        {translatedAs("((", at), above, translatedAs(")/(", at), below, translatedAs("))", at)});
  }

  Translation script(std::size_t start) {
    const Translation inside = withoutSpaces(argument());
    if (source_[start] == '^' && (inside.text == "†" || inside.text == "'")) {
      return inside;
    }
    return joinedParts({translatedAs(source_.substr(start, 1), start), translatedAs("{", start),
                        inside, translatedAs("}", at_)});
  }

  Translation argument() {
    skipSpace();
    // \not\!D
    while (accept(R"(\!)")) {
      skipSpace();
    }
    if (at_ == source_.size() || source_[at_] == '}') {
      scanner_.fail(at_, "expected an argument");
    }
    return atom();
  }

  Translation atom() {
    const std::size_t start = at_;
    if (constexpr int deepest = 64; ++depth_ > deepest) {
      scanner_.fail(start, "the brackets are nested too deeply");
    }
    Translation own = accept("{}^2") ? translatedAs("²", start)
                      : accept("{")  ? group(start)
                      : accept("\\") ? command(start)
                                     : character();
    --depth_;
    return own;
  }

  Translation group(std::size_t start) {
    Translation inside = sequence();
    if (!accept("}")) {
      scanner_.fail(start, "this '{' is not closed");
    }
    return inside;
  }

  Translation character() {
    const std::size_t start = at_;
    const std::string_view own = firstCharacter(rest());
    at_ += own.size();
    if (own == "%" || own == "#") {
      at_ = std::min(source_.find('\n', at_), source_.size());
      return {};
    }
    if (own == "$" || own == "&") {
      return {};
    }
    return translatedAs(contains(std::string_view("\t\r\n~"), own[0]) ? " " : own, start);
  }

  std::string commandName() {
    const auto isLetter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
    const std::string_view text = rest();
    const std::string_view word(text.begin(), std::ranges::find_if_not(text, isLetter));
    const std::string_view name = word.empty() ? firstCharacter(text) : word;
    at_ += name.size();
    if (!word.empty()) {
      skipSpace();
    }
    return std::string(name);
  }

  bool acceptCommand(std::string_view name) {
    const std::size_t start = at_;
    const bool found = accept("\\") && commandName() == name;
    at_ = found ? at_ : start;
    return found;
  }

  Translation command(std::size_t start) {
    using Kind = LatexCommand::Kind;
    const std::string name = commandName();
    const std::optional<LatexCommand> known = latexCommandCalled(name);
    if (!known) {
      scanner_.fail(start, "the command \\" + name +
                               " is not known; replace a macro of the paper by what it stands for");
    }
    switch (known->kind) {
    case Kind::Symbol:
      return translatedAs(known->text, start);
    case Kind::Size:
      accept(".");
      return {};
    case Kind::Font:
      return inFont(name, start);
    case Kind::Skipped:
      skipSpace();
      at_ = rest().starts_with('{') ? endOfBraces(scanner_, source_, at_) : at_;
      return {};
    case Kind::Accent:
      return marked(argument(), known->text, start);
    case Kind::Stacked:
      return stacked(start);
    case Kind::Character:
      return numberedCharacter(start);
    case Kind::Fraction:
      break;
    }
    const Translation above = argument();
    return fraction(above, argument(), start);
  }

  Translation inFont(const std::string& name, std::size_t start) {
    const Translation inside = argument();
    if (name == "mathcal" && inside.text == "D") {
      return translatedAs("𝒟", start);
    }
    if (name == "mathbb" && inside.text == "I") {
      return translatedAs("1", start);
    }
    // How the program writes a character that pdfLaTeX lacks.
    if (const std::optional<std::string> character = characterOfCodePoint(inside.text)) {
      return translatedAs(*character, start);
    }
    return inside;
  }

  /// \char95
  Translation numberedCharacter(std::size_t start) {
    const std::string digits(rest().substr(0, rest().find_first_not_of("0123456789")));
    const int code = digits.empty() || digits.size() > 3 ? 0 : std::stoi(digits);
    if (code < ' ' || code > '~') {
      scanner_.fail(start, "expected the number of an ASCII character");
    }
    at_ += digits.size();
    return translatedAs(std::string(1, static_cast<char>(code)), start);
  }

  /// \overset{\leftarrow}{D}
  Translation stacked(std::size_t start) {
    const std::string arrow = withoutSpaces(argument()).text;
    if (arrow != "←" && arrow != "→" && arrow != "↔") {
      scanner_.fail(start, "only an arrow can stand over a symbol");
    }
    return marked(argument(), arrow, start);
  }

  /// A bar or a slash follows the first character, and any other mark the whole name.
  Translation marked(const Translation& symbol, std::string_view mark, std::size_t start) const {
    Translation whole = withoutSpaces(symbol);
    if (whole.text.empty()) {
      scanner_.fail(start, "expected a symbol after this command");
    }
    const std::size_t place = mark == barMark || mark == slashMark
                                  ? firstCharacter(whole.text).size()
                                  : std::min(whole.text.find_first_of("_^"), whole.text.size());
    whole.text.insert(place, mark);
    whole.origins.insert(whole.origins.begin(), mark.size(), start);
    return whole;
  }

  const Scanner& scanner_;
  std::string_view source_;
  std::size_t at_;
  int depth_ = 0;
};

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

} // namespace

bool isLatex(std::string_view text) {
  for (std::size_t at = text.find_first_of("\\#"); at != std::string_view::npos;
       at = text.find_first_of("\\#", text.find('\n', at))) {
    if (text[at] == '\\') {
      return true;
    }
  }
  return false;
}

Translation translateLatex(const Scanner& scanner, std::string_view source, TextRange formula) {
  return LatexTranslator(scanner, source, formula).all();
}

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

} // namespace opbasis
