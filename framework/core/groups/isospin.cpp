#include "groups/isospin.hpp"

#include <opbasis/error.hpp>

namespace opbasis {

Isospin::Isospin(const Alphabet& alphabet, FlavourPair upAndDown)
    : alphabet_(alphabet), up_(upAndDown.first), down_(upAndDown.second) {
  const Flavour& up = alphabet.flavours()[up_];
  const Flavour& down = alphabet.flavours()[down_];
  if (up_ == down_ || up.members.size() != down.members.size() ||
      up.electricCharge != down.electricCharge) {
    throw InputError(
        "an isospin doublet needs two different flavours of one size and electric charge");
  }
}

/// A derivation: the quark `from` becomes `to`, and the antiquark `to` becomes −`from`.
Operator Isospin::replace(const Operator& op, int from, int to) const {
  Operator result;
  for (const auto& [term, coefficient] : op) {
    if (countOf(term, Symbol::MassDifference) > 0) {
      throw InputError("isospin needs equal masses, and an operator holds dM");
    }
    for (const Factor& factor : factorsOf(term)) {
      for (const Field field : {Field::Quark, Field::Antiquark}) {
        const bool quark = field == Field::Quark;
        if (!factor.isBilinear() || (quark ? factor.quark() != from : factor.antiquark() != to)) {
          continue;
        }
        Term changed = term;
        for (Letter& letter : std::span(changed).subspan(factor.letters.data() - term.data(),
                                                         factor.letters.size())) {
          if (letter.field() == field && letter.kind().values == Values::Flavour) {
            letter = {letter.symbol, quark ? to : from};
          }
        }
        canonicalise(alphabet_, changed);
        result.add(std::move(changed), quark ? coefficient : -coefficient);
      }
    }
  }
  return result;
}

Operator Isospin::turnedOver(const Operator& op) const {
  Operator result;
  for (const auto& [term, coefficient] : op) {
    Term turned = term;
    Phase sign;
    for (Letter& letter : turned) {
      if (letter.kind().values == Values::Flavour &&
          (letter.value == up_ || letter.value == down_)) {
        sign *= Phase::minusIf(letter.is(Nature::Spinor) && letter.value == down_);
        letter = {letter.symbol, letter.value == up_ ? down_ : up_};
      }
    }
    canonicalise(alphabet_, turned);
    result.add(std::move(turned), coefficient * sign);
  }
  return result;
}

std::map<int, Operator> Isospin::highestWeights(const Operator& op) const {
  std::map<int, Operator> parts;
  int mostQuarks = 0;
  for (const auto& [term, coefficient] : op) {
    const auto count = [&, &letters = term](Symbol symbol, int flavour) {
      return static_cast<int>(std::count(letters.begin(), letters.end(), Letter(symbol, flavour)));
    };
    const int rising = count(Symbol::Quark, up_) + count(Symbol::Antiquark, down_);
    const int falling = count(Symbol::Quark, down_) + count(Symbol::Antiquark, up_);
    mostQuarks = std::max(mostQuarks, rising + falling);
    if (rising >= falling) {
      parts[rising - falling].add(term, coefficient);
    }
  }
  // T₋T₊ is J(J + 1) − m(m + 1) on isospin J, which removes each J > m in turn.
  for (auto& [m, part] : parts) {
    for (int j = m + 2; j <= mostQuarks; j += 2) {
      part.add(lowered(raised(part)), Rational(-4, j * (j + 2) - m * (m + 2)));
    }
  }
  return parts;
}

bool Isospin::commutesWith(const Action& action) const {
  const auto image = [&](Symbol symbol, int flavour) {
    return transform(alphabet_, action, {symbol, flavour});
  };
  return !action.conjugates() && image(Symbol::Quark, up_).letter.value == up_ &&
         image(Symbol::Quark, down_).letter.value == down_ &&
         image(Symbol::Quark, up_).phase == image(Symbol::Quark, down_).phase &&
         image(Symbol::Antiquark, up_).phase == image(Symbol::Antiquark, down_).phase;
}

} // namespace opbasis
