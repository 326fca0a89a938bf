#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace opbasis {

/// Walks through an operator's text. White space and `#` comments separate things. Its dashes and
/// spaces must be plain ones. It refers to its arguments.
class Scanner {
public:
  explicit Scanner(std::string_view text) : typed_(text), whole_(text), text_(text) {}
  /// For a text that was translated from what `typed` scans. `origins` has the position there of
  /// each byte, and of the end.
  Scanner(std::string_view text, const Scanner& typed, std::span<const std::size_t> origins)
      : typed_(typed.typed_), origins_(origins), whole_(text), text_(text) {}

  /// The next character that is not white space; 0 at the end.
  char peek();
  bool atEnd() { return peek() == 0 && position_ == text_.size(); }
  bool accept(char c);
  bool accept(std::string_view word);
  /// The same where no white space may come first.
  bool acceptAdjoining(std::string_view word);
  bool atSign() { return peek() == '+' || peek() == '-'; }
  void expect(char c);
  /// Whether the next character that is not white space is the first of its line.
  bool atStartOfLine();

  /// What is left, from the next character that is not white space, or from right here.
  std::string_view rest() { return text_.substr(position()); }
  std::string_view adjoining() const { return text_.substr(position_); }
  void endAfterThisLine() { text_ = whole_.substr(0, whole_.find('\n', position())); }
  void endAfterLastLine() { text_ = whole_; }

  std::size_t position();
  /// Before any white space that follows.
  std::size_t here() const { return position_; }
  void moveTo(std::size_t position) { position_ = position; }

  /// Letters of any script, digits and underscores.
  std::string word();
  /// What stands between the `[` that comes next and its `]`, without spaces.
  std::string bracketed();

  bool atPower() const;
  /// An exponent that follows as `^2`, `^{2}` or `²`; 1 if there is none.
  int power();

  /// Throws an InputError that shows the line, or a part of a long one, and points at the column.
  [[noreturn]] void fail(std::size_t position, const std::string& cause) const;
  /// The same for what could mean two things. Each reading says how to write it.
  [[noreturn]] void failAsAmbiguous(std::size_t position, const std::string& what,
                                    const std::string& first, const std::string& second) const;

private:
  std::string_view typed_;
  std::span<const std::size_t> origins_;
  std::string_view whole_;
  std::string_view text_;
  std::size_t position_ = 0;
};

} // namespace opbasis
