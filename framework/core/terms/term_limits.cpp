#include "terms/term_limits.hpp"

#include <fmt/format.h>

namespace opbasis {

TermLength lengthOf(const Term& term) {
  TermLength length{static_cast<int>(term.size()), 0, 0, countOf(term, Symbol::Colour) / 2};
  for (const Letter l : term) {
    length.derivatives += l.is(Nature::Derivative) || l.isEquation() ? 1 : 0;
    length.fields += l.is(Symbol::Quark) || l.isGaugeField() ? 1 : 0;
  }
  return length;
}

TermLength operator+(const TermLength& a, const TermLength& b) {
  return {a.letters + b.letters, a.derivatives + b.derivatives, a.fields + b.fields,
          a.colourPairs + b.colourPairs};
}

TermLength longer(const TermLength& a, const TermLength& b) {
  return {std::max(a.letters, b.letters), std::max(a.derivatives, b.derivatives),
          std::max(a.fields, b.fields), std::max(a.colourPairs, b.colourPairs)};
}

std::string whyTooLong(const TermLength& length) {
  for (const auto& [count, most, what] :
       {std::tuple{length.derivatives, mostDerivatives, "derivatives"},
        {length.fields, mostDerivatives, "bilinears and field strengths"},
        {length.colourPairs, mostColourPairs, "Colour pairs"},
        {length.letters, mostLetters, "letters"}}) {
    if (count > most) {
      return fmt::format("a term can hold at most {} {}, not {}", most, what, count);
    }
  }
  return {};
}

} // namespace opbasis
