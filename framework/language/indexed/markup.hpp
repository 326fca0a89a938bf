#pragma once

#include <opbasis/number.hpp>

#include <string>
#include <string_view>

namespace opbasis {

/// How the pieces of a formula are written in one language. Symbols arrive as UTF-8 text, which may
/// be a user's, and leave as markup that shows that text.
class Markup {
public:
  virtual ~Markup() = default;

  virtual std::string symbol(std::string_view text) const = 0;
  virtual std::string barred(std::string_view text) const = 0;
  virtual std::string subscript(std::string_view text) const = 0;
  /// A subscript that is a name, and no index: m_u.
  virtual std::string label(std::string_view text) const { return subscript(text); }
  /// The same for several names: M_{u,d}.
  virtual std::string bracedLabel(std::string_view text) const { return subscript(text); }
  /// As the component of a spinor has it: u₁.
  virtual std::string loweredDigit(int digit) const { return subscript(std::to_string(digit)); }
  /// Takes markup.
  virtual std::string inBraces(const std::string& inside) const { return "{" + inside + "}"; }
  /// `raised` is the same text in Unicode's superscript characters.
  virtual std::string superscript(std::string_view text, std::string_view raised) const = 0;
  /// `numerator` over `denominator`.
  virtual std::string fraction(const std::string& numerator, const std::string& denominator) const {
    return numerator + "/" + denominator;
  }
  virtual std::string squareRoot(const std::string& digits) const { return "√" + digits; }
  virtual std::string space() const { return " "; }
};

/// The printed form, which the parser reads back.
const Markup& unicodeMarkup();
/// For mathematics mode, with amsmath.
const Markup& latexMarkup();

/// For text mode. A character that pdfLaTeX lacks is written as its code point.
std::string escapeLatex(std::string_view text);

} // namespace opbasis
