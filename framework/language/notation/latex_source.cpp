#include "notation/latex_source.hpp"

#include "notation/index_names.hpp"
#include "notation/latex_commands.hpp"
#include "notation/symbols.hpp"
#include "support/text.hpp"

#include <utility>

namespace opbasis {
namespace {

void appendTo(TranslatedLatex& to, const TranslatedLatex& more) {
  to.text += more.text;
  to.origins.insert(to.origins.end(), more.origins.begin(), more.origins.end());
}

TranslatedLatex translatedAs(std::string_view text, std::size_t origin) {
  return {std::string(text), std::vector(text.size(), origin)};
}

TranslatedLatex joinedParts(std::initializer_list<TranslatedLatex> parts) {
  TranslatedLatex whole;
  for (const TranslatedLatex& part : parts) {
    appendTo(whole, part);
  }
  return whole;
}

TranslatedLatex withoutSpaces(const TranslatedLatex& spaced) {
  TranslatedLatex tight;
  for (std::size_t k = 0; k < spaced.text.size(); ++k) {
    if (spaced.text[k] != ' ') {
      appendTo(tight, translatedAs({&spaced.text[k], 1}, spaced.origins[k]));
    }
  }
  return tight;
}

void dropTrailing(TranslatedLatex& text, std::string_view characters) {
  const std::size_t size = text.text.find_last_not_of(characters) + 1; // npos + 1 is 0.
  text.text.resize(size);
  text.origins.resize(size);
}

/// Whether nothing but scripts follows the first of them.
bool isOneSymbol(std::string_view text) {
  int depth = 0;
  const auto startsAnother = [&depth](char c) {
    const bool isOutside = depth == 0 && !contains(std::string_view("_^{"), c);
    depth += int{c == '{'} - int{c == '}'};
    return isOutside;
  };
  return std::ranges::none_of(text.substr(std::min(text.find('{'), text.size())), startsAnother);
}

class LatexTranslator {
public:
  LatexTranslator(const Scanner& scanner, std::string_view source, TextRange formula)
      : scanner_(scanner), source_(source.substr(0, formula.end)), at_(formula.begin) {}

  TranslatedLatex all() {
    std::vector<std::string> indices = indicesOf(readName());
    TranslatedLatex whole = sequence();
    whole.indicesOfName = std::move(indices);
    if (at_ < source_.size()) {
      scanner_.fail(at_, "this '}' closes nothing");
    }
    dropTrailing(whole, " \n,.;");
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

  /// What stands before an =. Empty if there is none.
  std::string_view readName() {
    for (std::size_t k = at_; k < source_.size(); ++k) {
      if (source_[k] == '=') {
        const std::size_t start = std::exchange(at_, k + 1);
        return source_.substr(start, k - start);
      }
      if (source_[k] == '{') {
        k = endOfBraces(scanner_, source_, k) - 1;
      } else if (source_[k] == '%' || source_[k] == '#') {
        k = std::min(source_.find('\n', k), source_.size());
      } else if (source_[k] == '\\') {
        ++k;
      }
    }
    return {};
  }

  std::vector<std::string> indicesOf(std::string_view name) const {
    for (const std::string_view field : {R"(\bar)", R"(\overline)", R"(\tr)", "{tr}", "{Tr}"}) {
      if (name.find(field) != std::string_view::npos) {
        scanner_.fail(at_ - 1, "this is an equation; give one of its sides");
      }
    }
    const std::string_view scripts = name.substr(std::min(name.find_first_of("_^"), name.size()));
    std::vector<std::string> indices;
    for (const GreekLetter& letter : greekLetters) {
      if (scripts.find("\\" + std::string(letter.name)) != std::string_view::npos) {
        indices.emplace_back(letter.character);
      }
    }
    return indices;
  }

  /// Up to a closing brace.
  TranslatedLatex sequence() {
    TranslatedLatex whole;
    std::optional<TranslatedLatex> numerator;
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
  bool acceptSlashThroughLetter(const TranslatedLatex& before) {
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

  static TranslatedLatex fraction(const TranslatedLatex& above, const TranslatedLatex& below,
                                  std::size_t at) {
    return joinedParts(
        {translatedAs("((", at), above, translatedAs(")/(", at), below, translatedAs("))", at)});
  }

  TranslatedLatex script(std::size_t start) {
    TranslatedLatex inside = withoutSpaces(argument());
    if (source_[start] == '^' && (inside.text == "†" || inside.text == "'")) {
      return inside;
    }
    return joinedParts({translatedAs(source_.substr(start, 1), start), translatedAs("{", start),
                        inside, translatedAs("}", at_)});
  }

  TranslatedLatex argument() {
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

  TranslatedLatex atom() {
    const std::size_t start = at_;
    if (constexpr int deepest = 64; ++depth_ > deepest) {
      scanner_.fail(start, "the brackets are nested too deeply");
    }
    TranslatedLatex own = accept("{}^2") ? translatedAs("²", start)
                          : accept("{")  ? group(start)
                          : accept("\\") ? command(start)
                                         : character();
    --depth_;
    return own;
  }

  TranslatedLatex group(std::size_t start) {
    TranslatedLatex inside = sequence();
    if (!accept("}")) {
      scanner_.fail(start, "this '{' is not closed");
    }
    return inside;
  }

  TranslatedLatex character() {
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

  TranslatedLatex command(std::size_t start) {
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
    case Kind::Vector:
      return vector(start);
    case Kind::Stacked:
      return stacked(start);
    case Kind::Character:
      return numberedCharacter(start);
    case Kind::SquareRoot:
      return joinedParts({translatedAs("√(", start), argument(), translatedAs(")", start)});
    case Kind::Fraction:
      break;
    }
    const TranslatedLatex above = argument();
    return fraction(above, argument(), start);
  }

  TranslatedLatex inFont(const std::string& name, std::size_t start) {
    TranslatedLatex inside = argument();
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

  TranslatedLatex vector(std::size_t start) {
    TranslatedLatex symbol = argument();
    skipSpace();
    if (symbol.text != "1" && !contains(symbol.text, '_') && !rest().starts_with('_')) {
      scanner_.failAsAmbiguous(start, "a vector in three or in four dimensions",
                               "one with the index k, as in D_k D_k", "one with the index \\mu");
    }
    return symbol;
  }

  /// \char95
  TranslatedLatex numberedCharacter(std::size_t start) {
    const std::string digits(rest().substr(0, rest().find_first_not_of("0123456789")));
    const int code = digits.empty() || digits.size() > 3 ? 0 : std::stoi(digits);
    if (code < ' ' || code > '~') {
      scanner_.fail(start, "expected the number of an ASCII character");
    }
    at_ += digits.size();
    return translatedAs(std::string(1, static_cast<char>(code)), start);
  }

  /// \overset{\leftarrow}{D}
  TranslatedLatex stacked(std::size_t start) {
    const std::string arrow = withoutSpaces(argument()).text;
    if (arrow != "←" && arrow != "→" && arrow != "↔") {
      scanner_.fail(start, "only an arrow can stand over a symbol");
    }
    return marked(argument(), arrow, start);
  }

  /// A bar or a slash follows the first character, and any other mark the whole name.
  TranslatedLatex marked(const TranslatedLatex& symbol, std::string_view mark,
                         std::size_t start) const {
    TranslatedLatex whole = withoutSpaces(symbol);
    if (whole.text.empty() || !isOneSymbol(whole.text)) {
      scanner_.fail(start, "expected one symbol after this command; give each a mark of its own");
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

} // namespace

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

bool isLatex(std::string_view text) {
  for (std::size_t at = text.find_first_of("\\#"); at != std::string_view::npos;
       at = text.find_first_of("\\#", text.find('\n', at))) {
    if (text[at] == '\\') {
      return true;
    }
  }
  return false;
}

TranslatedLatex translateLatex(const Scanner& scanner, std::string_view source, TextRange formula) {
  return LatexTranslator(scanner, source, formula).all();
}

} // namespace opbasis
