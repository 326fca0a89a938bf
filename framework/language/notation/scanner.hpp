#pragma once

#include "terms/letter_table.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace opbasis {

/// The words of the notation that are no letters. They are written out when an operator is read.
enum class Shorthand { Gamma, Sigma, BothWays, Epsilon, Delta };

inline constexpr std::array<std::string_view, 5> shorthandNames{"gamma", "sigma", "Dlr", "eps",
                                                                "delta"};

constexpr std::string_view nameOf(Shorthand shorthand) {
  return shorthandNames.at(static_cast<std::size_t>(shorthand));
}

/// A name with the text between its brackets, as in `F[0,1]`.
struct Token {
  /// Some symbols share a name, and their place tells them apart.
  bool is(Symbol symbol) const { return name == kindOf(symbol).name; }
  bool is(Shorthand shorthand) const { return name == nameOf(shorthand); }
  /// The field strength or the gauge field's equation that it names, if that has this colour.
  std::optional<Symbol> gaugeField(Colour colour) const;
  std::string name;
  std::optional<std::string> indices;
  std::size_t position = 0;
  /// Whether flavours stand between its brackets, as in `E[u,d]`, and not indices.
  bool namesFlavours = false;
};

/// Walks through an operator's text. White space and `#` comments separate things. Its dashes and
/// spaces must be plain ones.
class Scanner {
public:
  explicit Scanner(std::string_view text) : whole_(text), text_(text) {}

  /// The next character that is not white space; 0 at the end.
  char peek();
  bool atEnd() { return peek() == 0 && position_ == text_.size(); }
  bool accept(char c);
  bool accept(std::string_view word);
  bool acceptMinus() { return accept('-'); }
  bool atSign() { return peek() == '+' || peek() == '-'; }
  void expect(char c);
  /// Whether the next character that is not white space is the first of its line.
  bool atStartOfLine();
  bool atPower() const;

  /// What is left, from the next character that is not white space, or from right here.
  std::string_view rest() { return text_.substr(position()); }
  std::string_view adjoining() const { return text_.substr(position_); }
  void endAfterThisLine() { text_ = whole_.substr(0, whole_.find('\n', position())); }
  void endAfterLastLine() { text_ = whole_; }

  std::size_t position();
  void moveTo(std::size_t position) { position_ = position; }

  Token token();
  /// Letters of any script, digits and underscores.
  std::string word();
  /// What stands between the `[` that comes next and its `]`, without spaces.
  std::string bracketed();
  /// An exponent that follows as `^2` or `²`; 1 if there is none.
  int power();
  /// The longest run of characters that could be an unsigned coefficient.
  std::string_view coefficient();

  /// Fails as soon as the term that was started last has too many letters, so that a long one is
  /// never held in memory.
  void startTerm() { lettersInTerm_ = 0; }
  void countLetters(std::size_t letters = 1);

  /// Throws an InputError that shows the line, or a part of a long one, and points at the column.
  [[noreturn]] void fail(std::size_t position, const std::string& cause) const;

private:
  std::string_view whole_;
  std::string_view text_;
  std::size_t position_ = 0;
  std::size_t lettersInTerm_ = 0;
};

} // namespace opbasis
