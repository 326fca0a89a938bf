#include "notation/scanner.hpp"

#include "notation/symbols.hpp"
#include "support/text.hpp"

#include <opbasis/error.hpp>

#include <fmt/format.h>

namespace opbasis {
namespace {

/// In columns. A mark on a letter takes no room.
std::size_t widthOf(std::string_view text) {
  std::size_t width = 0;
  for (; !text.empty(); text.remove_prefix(firstCharacter(text).size())) {
    width += isMark(firstCharacter(text)) ? 0 : 1;
  }
  return width;
}

} // namespace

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

bool Scanner::accept(std::string_view word) {
  peek();
  return acceptAdjoining(word);
}

bool Scanner::acceptAdjoining(std::string_view word) {
  const bool found = adjoining().starts_with(word);
  position_ += found ? word.size() : 0;
  return found;
}

bool Scanner::atStartOfLine() {
  const std::size_t before = text_.substr(0, position()).find_last_not_of(" \t");
  return before == std::string_view::npos || text_[before] == '\n';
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

std::string Scanner::word() {
  const auto isInWord = [this] {
    const bool isAscii = static_cast<unsigned char>(text_[position_]) < 0x80;
    return isAscii ? isNameCharacter(text_[position_])
                   : !atPower() && !adjoining().starts_with("≠");
  };
  const std::size_t start = position();
  while (position_ < text_.size() && isInWord()) {
    ++position_;
  }
  return std::string(text_.substr(start, position_ - start));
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

bool Scanner::atPower() const {
  const std::string_view next = firstCharacter(adjoining());
  return next == "^" || contains(superscripts, next);
}

int Scanner::power() {
  constexpr int highestPower = 64;
  if (!atPower()) {
    return 1;
  }
  const std::size_t start = position_;
  const bool typed = acceptAdjoining("^");
  const bool braced = typed && acceptAdjoining("{");
  int exponent = 0;
  for (bool more = true; more && exponent <= highestPower;) {
    more = false;
    for (int digit = 0; digit < 10 && !more; ++digit) {
      more = acceptAdjoining(typed ? std::to_string(digit) : std::string(superscripts.at(digit)));
      exponent = more ? 10 * exponent + digit : exponent;
    }
  }
  if (exponent < 1 || exponent > highestPower || (braced && !accept('}'))) {
    fail(start, "expected a power from 1 to " + std::to_string(highestPower));
  }
  return exponent;
}

void Scanner::fail(std::size_t position, const std::string& cause) const {
  if (!origins_.empty()) {
    position = origins_[std::min(position, origins_.size() - 1)];
  }
  const std::string_view before = typed_.substr(0, position);
  const std::string_view after = typed_.substr(before.size());
  const std::string_view left = before.substr(before.rfind('\n') + 1); // npos + 1 is 0.
  const std::string_view right = after.substr(0, after.find('\n'));
  const auto lineNumber = std::count(before.begin(), before.end(), '\n') + 1;
  const bool severalLines = trimmed(typed_).find('\n') != std::string::npos;

  constexpr std::size_t mostShown = 120;
  const std::string shownLeft = oneLine(shortened(left, mostShown));
  throw InputError(fmt::format(
      "{} ({}column {} of the text)\n    {}{}\n    {}^", shortened(cause, 4 * mostShown),
      severalLines ? fmt::format("line {}, ", lineNumber) : "", widthOf(left) + 1, shownLeft,
      oneLine(shortened(right, mostShown)), std::string(widthOf(shownLeft), ' ')));
}

void Scanner::failAsAmbiguous(std::size_t position, const std::string& what,
                              const std::string& first, const std::string& second) const {
  fail(position, fmt::format("this could be {}: either {}, or {}", what, first, second));
}

} // namespace opbasis
