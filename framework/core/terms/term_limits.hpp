#pragma once

// The limits on one term. Whatever makes a term obeys them, so every term can be read back.

#include "terms/term.hpp"

namespace opbasis {

/// The packed letters of the normal form hold this many derivatives, and as many fields.
inline constexpr int mostDerivatives = 14;
inline constexpr int mostLetters = 256;

struct TermLength {
  int letters = 0;
  /// An equation of motion counts as one.
  int derivatives = 0;
  /// Bilinears and field strengths.
  int fields = 0;
  int colourPairs = 0;
};

TermLength lengthOf(const Term& term);
/// Of a product.
TermLength operator+(const TermLength& a, const TermLength& b);
/// The larger of each number.
TermLength longer(const TermLength& a, const TermLength& b);

/// Empty if a term can have this length.
std::string whyTooLong(const TermLength& length);

} // namespace opbasis
