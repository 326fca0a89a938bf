// The commands of LaTeX that an operator can hold.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace opbasis {

struct LatexCommand {
  enum class Kind : std::uint8_t {
    /// It stands for `text`, which can be a space, the end of a line, or nothing.
    Symbol,
    /// \left and its like.
    Size,
    /// It stands for its argument.
    Font,
    /// It is left out, with its argument.
    Skipped,
    /// It puts the mark `text` on its argument.
    Accent,
    /// It stands for its argument, which must have an index.
    Vector,
    /// It puts its first argument on its second.
    Stacked,
    Fraction,
    SquareRoot,
    /// \char
    Character,
  };

  Kind kind = Kind::Symbol;
  std::string_view text = {};
};

/// `name` is without the backslash.
std::optional<LatexCommand> latexCommandCalled(std::string_view name);

/// The character, if this text is of the form (U+221E).
std::optional<std::string> characterOfCodePoint(std::string_view text);

} // namespace opbasis
