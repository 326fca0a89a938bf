#include "terms/crossed_colours.hpp"

namespace opbasis {
namespace {

/// Replaces each term that can be crossed by `own` times itself and `singlet` times the term
/// without its generators.
Operator mixedWithSinglets(const Alphabet& alphabet, const Operator& op, const Rational& own,
                           const Rational& singlet) {
  Operator mixed;
  for (const auto& [term, coefficient] : op) {
    if (!canCrossColours(term)) {
      mixed.add(term, coefficient);
      continue;
    }
    mixed.add(term, coefficient * own);
    Term colourless = term;
    std::erase_if(colourless, [](Letter l) { return l.is(Symbol::Colour); });
    canonicalise(alphabet, colourless);
    mixed.add(std::move(colourless), coefficient * singlet);
  }
  return mixed;
}

} // namespace

bool canCrossColours(const Term& term) {
  // Derivatives of a bilinear with a generator do not commute, and those of a singlet do.
  const auto hasOnlyGenerator = [](const Factor& factor) {
    return factor.isBilinear() && factor.chain.size() == 1 && factor.chain[0].is(Symbol::Colour) &&
           factor.derivatives.size() < 2;
  };
  return countOf(term, Symbol::Colour) == 2 &&
         std::ranges::count_if(factorsOf(term), hasOnlyGenerator) == 2;
}

Operator withCrossedColours(const Alphabet& alphabet, int colours, const Operator& op) {
  return mixedWithSinglets(alphabet, op, Rational(-1, 2), Rational(1, std::int64_t{2} * colours));
}

Operator withGenerators(const Alphabet& alphabet, int colours, const Operator& crossed) {
  return mixedWithSinglets(alphabet, crossed, -2, Rational(1, colours));
}

} // namespace opbasis
