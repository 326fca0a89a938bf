// Translates the LaTeX of a formula to index notation: \bar\psi \sigma_{\mu\nu} becomes ψ̄σ_{μν}.
// Whatever only sets the layout or the font is left out.
#pragma once

#include "notation/scanner.hpp"

#include <vector>

namespace opbasis {

/// A part of a text, by the positions of its first byte and of the one after its last.
struct TextRange {
  std::size_t begin = 0;
  std::size_t end = 0;
};

struct TranslatedLatex {
  std::string text;
  /// For each of its bytes, and for its end, the position in the source that it came from.
  std::vector<std::size_t> origins;
  /// The Greek indices of a name that stood in front.
  std::vector<std::string> indicesOfName = {};
};

/// The position after the brace that closes the one at `opening`.
std::size_t endOfBraces(const Scanner& scanner, std::string_view source, std::size_t opening);

/// Whether it has a backslash outside its comments.
bool isLatex(std::string_view text);

/// `scanner` reports mistakes in `source`. A name in front, as in `O_1 = …`, is left out, and so is
/// a closing comma or full stop.
TranslatedLatex translateLatex(const Scanner& scanner, std::string_view source, TextRange formula);

} // namespace opbasis
