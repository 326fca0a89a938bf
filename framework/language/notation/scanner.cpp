#include "notation/scanner.hpp"

#include "notation/flavour_names.hpp"
#include "notation/symbols.hpp"
#include "support/text.hpp"
#include "terms/term_limits.hpp"

#include <opbasis/error.hpp>

#include <fmt/format.h>

namespace opbasis {
namespace {

/// In columns. A bar or a slash through a letter takes no room.
std::size_t widthOf(std::string_view text) {
  std::size_t width = 0;
  for (; !text.empty(); text.remove_prefix(firstCharacter(text).size())) {
    width += text.starts_with("\u0304") || text.starts_with("\u0338") ? 0 : 1;
  }
  return width;
}

} // namespace

std::optional<Symbol> Token::gaugeField(Colour colour) const {
  for (const LetterKind& kind : letterTable) {
    if (Letter(kind.symbol).isGaugeField() && kind.colour == colour && is(kind.symbol)) {
      return kind.symbol;
    }
  }
  return std::nullopt;
}

char Scanner::peek() {
  while (position_ < text_.size()) {
    const char c = text_[position_];
    if (c == '#') {
      position_ = std::min(text_.find('\n', position_), text_.size());
    } else if (c == ' ' || c == '\t' || c == '\n' || c == '\r') {
      ++position_;
    } else {
      return c;
    }
  }
  return 0;
}

bool Scanner::accept(char c) {
  const bool found = peek() == c;
  position_ += found ? 1 : 0;
  return found;
}

bool Scanner::atStartOfLine() {
  const std::size_t before = text_.substr(0, position()).find_last_not_of(" \t");
  return before == std::string_view::npos || text_[before] == '\n';
}

bool Scanner::atPower() const {
  const std::string_view next = firstCharacter(adjoining());
  return next == "^" || contains(superscripts, next);
}

void Scanner::expect(char c) {
  if (!accept(c)) {
    fail(position_, std::string("expected '") + c + "'");
  }
}

std::size_t Scanner::position() {
  peek();
  return position_;
}

bool Scanner::accept(std::string_view word) {
  const bool found = rest().starts_with(word);
  position_ += found ? word.size() : 0;
  return found;
}

std::string Scanner::word() {
  const std::size_t start = position();
  while (
      position_ < text_.size() && !adjoining().starts_with("≠") &&
      (isNameCharacter(text_[position_]) || static_cast<unsigned char>(text_[position_]) >= 0x80)) {
    ++position_;
  }
  return std::string(text_.substr(start, position_ - start));
}

Token Scanner::token() {
  const std::size_t start = position();
  Token token{word(), std::nullopt, start};
  for (const auto& [symbol, shorthand] :
       {std::pair{"γ", Shorthand::Gamma}, {"σ", Shorthand::Sigma}, {"D↔", Shorthand::BothWays}}) {
    if (token.name == symbol) {
      token.name = nameOf(shorthand);
    }
  }
  if (token.name == lambdaName.printed || token.name == adjointMassName.printed) {
    token.name = token.name == lambdaName.printed ? lambdaName.text : adjointMassName.text;
  }
  if (!isName(token.name)) {
    const bool raised = std::any_of(superscripts.begin(), superscripts.end(),
                                    [&](std::string_view s) { return token.name.ends_with(s); });
    fail(token.position,
         raised ? "between dots a name takes no superscript; write D² as D[mu].D[mu], M² as M.M, "
                  "and a component as D[2]"
                : "expected a name");
  }
  countLetters();
  if (adjoining().starts_with('[')) {
    token.indices = bracketed();
  }
  return token;
}

std::string Scanner::bracketed() {
  const std::size_t close = text_.find_first_of("]\n.", position_);
  if (close == std::string_view::npos || text_[close] != ']') {
    fail(position_, "this '[' is not closed");
  }
  if (constexpr std::size_t longest = 1000; close - position_ > longest) {
    fail(position_, "no letter has indices this long");
  }
  std::string inside(text_.substr(position_ + 1, close - position_ - 1));
  std::erase(inside, ' ');
  position_ = close + 1;
  return inside;
}

int Scanner::power() {
  constexpr int highestPower = 64;
  const std::size_t start = position_;
  const bool typed = adjoining().starts_with('^') && accept('^');
  int exponent = 0;
  for (bool more = true; more && exponent <= highestPower;) {
    more = false;
    for (int digit = 0; digit < 10 && !more; ++digit) {
      const std::string text = typed ? std::to_string(digit) : std::string(superscripts.at(digit));
      more = adjoining().starts_with(text) && accept(text);
      exponent = more ? 10 * exponent + digit : exponent;
    }
  }
  if (position_ != start && (exponent < 1 || exponent > highestPower)) {
    fail(start, "expected a power from 1 to " + std::to_string(highestPower));
  }
  return std::max(exponent, 1);
}

std::string_view Scanner::coefficient() {
  const bool bracketed =
      peek() == '(' && text_.find_first_of("+-0123456789", position_) == position_ + 1;
  const std::size_t start = position_;
  if (bracketed) {
    position_ = std::min(text_.find(')', start), text_.size() - 1) + 1;
  } else if (peek() >= '0' && peek() <= '9') {
    position_ = std::min(text_.find_first_not_of("0123456789/j.", start), text_.size());
  }
  return text_.substr(start, position_ - start);
}

void Scanner::countLetters(std::size_t letters) {
  // Sums, ε and δ are counted here, and are no letters of the finished term.
  lettersInTerm_ += letters;
  if (lettersInTerm_ > 2 * mostLetters) {
    fail(position_, "a term can hold at most " + std::to_string(mostLetters) + " letters");
  }
}

void Scanner::fail(std::size_t position, const std::string& cause) const {
  const std::string_view before = text_.substr(0, position);
  const std::string_view after = text_.substr(before.size());
  const std::string_view left = before.substr(before.rfind('\n') + 1); // npos + 1 is 0.
  const std::string_view right = after.substr(0, after.find('\n'));
  const auto lineNumber = std::count(before.begin(), before.end(), '\n') + 1;
  const bool severalLines = trimmed(whole_).find('\n') != std::string::npos;

  constexpr std::size_t mostShown = 120;
  const std::string shownLeft = oneLine(shortened(left, mostShown));
  throw InputError(fmt::format(
      "{} ({}column {} of the text)\n    {}{}\n    {}^", shortened(cause, 4 * mostShown),
      severalLines ? fmt::format("line {}, ", lineNumber) : "", widthOf(left) + 1, shownLeft,
      oneLine(shortened(right, mostShown)), std::string(widthOf(shownLeft), ' ')));
}

} // namespace opbasis
