#include "flavour/factors.hpp"

#include <utility>

namespace opbasis {
namespace {

Term copyOf(Letters letters) {
  return {letters.begin(), letters.end()};
}

void appendActingOn(Term& term, int flavour, Letters letters) {
  for (const Letter letter : letters) {
    term.push_back(letter.is(Nature::SpinorEquation) ? Letter(letter.symbol, flavour) : letter);
  }
}

/// Each term of `a` followed by each term of `b`, in any order of the factors.
Operator sideBySide(const Operator& a, const Operator& b) {
  Operator product;
  for (const auto& [left, x] : a) {
    for (const auto& [right, y] : b) {
      product.add(joined(left, right), x * y);
    }
  }
  return product;
}

void addCanonical(Operator& sum, const Alphabet& alphabet, const Operator& op) {
  for (const auto& [term, coefficient] : op) {
    Term canonical = term;
    canonicalise(alphabet, canonical);
    sum.add(std::move(canonical), coefficient);
  }
}

} // namespace

Bilinear::Bilinear(const Factor& factor)
    : antiquark(factor.antiquark()), quark(factor.quark()), derivatives(copyOf(factor.derivatives)),
      left(copyOf(factor.left)), word(copyOf(factor.word)), blocks(copyOf(factor.blocks)),
      hand(factor.projector.empty() ? Hand::Both : handOfProjector(factor.projector[0])),
      chain(copyOf(factor.chain)), right(copyOf(factor.right)) {}

Term Bilinear::letters() const {
  Term term{{Symbol::Antiquark, antiquark}};
  append(term, derivatives);
  appendActingOn(term, antiquark, left);
  append(term, word);
  append(term, blocks);
  if (hand != Hand::Both) {
    term.push_back(projectorOn(hand));
  }
  append(term, chain);
  appendActingOn(term, quark, right);
  term.emplace_back(Symbol::Quark, quark);
  return term;
}

Term massTrace(int flavour, Letters middle) {
  return joined(std::array{traceOver(flavour)}, middle);
}

std::vector<std::pair<Bilinear, Number>> withProjectorWrittenOut(const Alphabet& alphabet,
                                                                 Bilinear bilinear) {
  const Hand hand = std::exchange(bilinear.hand, Hand::Both);
  if (hand == Hand::Both) {
    return {{std::move(bilinear), 1}};
  }
  Bilinear timesChi = bilinear;
  append(timesChi.blocks, alphabet.chirality().factors);
  const Phase phase = alphabet.multiplyOut(timesChi.blocks).value() * alphabet.chirality().phase;
  const Number half = Rational(1, 2);
  return {{std::move(bilinear), half},
          {std::move(timesChi), half * phase * static_cast<int>(hand)}};
}

Operator replaceFactors(const Alphabet& to, const Operator& op,
                        const std::function<Operator(const Bilinear&)>& ofBilinear,
                        const std::function<Operator(const Factor&)>& ofMassTrace) {
  Operator result;
  for (const auto& [term, coefficient] : op) {
    Operator fields;
    fields.add(copyOf(totalDerivatives(term)), coefficient);
    Operator masses{Term()};
    for (const Factor& factor : factorsOf(term)) {
      if (factor.holdsFields()) {
        fields = sideBySide(fields, factor.isBilinear() ? ofBilinear(Bilinear(factor))
                                                        : sameFactor(factor));
      } else {
        // Like terms are collected at each step, or a power of a trace would have very many.
        addCanonical(masses, to, sideBySide(std::exchange(masses, {}), ofMassTrace(factor)));
      }
    }
    addCanonical(result, to, sideBySide(fields, masses));
  }
  return result;
}

Operator sameBilinear(const Bilinear& bilinear) {
  return Operator(bilinear.letters());
}

Operator sameFactor(const Factor& factor) {
  return Operator(copyOf(factor.letters));
}

Operator withoutProjectors(const Alphabet& alphabet, const Operator& op) {
  const auto writeOut = [&](const Bilinear& bilinear) {
    Operator sum;
    for (const auto& [part, coefficient] : withProjectorWrittenOut(alphabet, bilinear)) {
      sum.add(part.letters(), coefficient);
    }
    return sum;
  };
  return replaceFactors(alphabet, op, writeOut, sameFactor);
}

} // namespace opbasis
