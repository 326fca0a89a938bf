#include "count/element.hpp"

namespace opbasis::count {

Number cosineOf(const Number& phase) {
  return (phase + phase.inverse()) * Rational(1, 2);
}

Element::Element(const Model& model, Action action, int order, Turn turn)
    : model_(model), action_(std::move(action)), turn_(std::move(turn)), order_(order),
      derivatives_(order) {
  // 1 / det = 1 / (1 − s) with s = 1 − det.
  derivatives_ = (one() - determinant(allDirections)).geometric();
}

Element Element::times(const Element& other) const {
  return {model_,
          action_.then(other.action_),
          order_,
          {{turn_.phases[0] * other.turn_.phases[0], turn_.phases[1] * other.turn_.phases[1]}}};
}

/// Each plane gives its cosine if the letter has just one of its two directions.
Number Element::keptByTurn(Letter letter) const {
  const auto ofDirection = [this](int mu) { return cosineOf(turn_.phases[mu / 2]); };
  if (turn_.isNone()) {
    return 1;
  }
  if (letter.is(Symbol::TotalD)) {
    return ofDirection(letter.value);
  }
  if (!letter.is(Symbol::Gamma) || letter.value < diracGamma(0)) {
    return 1;
  }
  if (letter.value < diracTensor(0)) {
    return ofDirection((letter.value - diracGamma(0)) % 4);
  }
  const auto [mu, nu] = planes[letter.value - diracTensor(0)];
  return mu / 2 == nu / 2 ? 1 : ofDirection(mu) * ofDirection(nu);
}

PhasedLetter Element::image(Letter letter) const {
  return transform(model_.alphabet, action_, letter);
}

FlavourPair Element::image(FlavourPair pair) const {
  return imageOfPairs(model_.alphabet, action_, {pair})[0];
}

std::vector<LetterCycle> Element::cycles(Symbol symbol) const {
  std::vector<LetterCycle> cycles;
  for (int value = 0; value < model_.alphabet.valueCount(symbol); ++value) {
    const Letter start(symbol, value);
    LetterCycle cycle{start, 0, Phase()};
    Letter letter = start;
    do {
      const PhasedLetter next = image(letter);
      cycle.phase *= next.phase;
      ++cycle.length;
      letter = next.letter;
    } while (letter.value > start.value);
    // A walk that comes to a lower value is on a cycle that has been listed from there.
    if (letter.value == start.value) {
      cycles.push_back(cycle);
    }
  }
  return cycles;
}

Number Element::traceOn(Symbol symbol) const {
  Number trace;
  for (const LetterCycle& cycle : cycles(symbol)) {
    if (cycle.length == 1) {
      trace += keptByTurn(cycle.first) * cycle.phase;
    }
  }
  return trace;
}

Series Element::monomial(const Number& coefficient, int dimension) const {
  return {order_, coefficient, dimension * model_.alphabet.unitsPerDimension()};
}

/// A cycle of even length is an odd permutation.
Number Element::orientation(const Directions& directions) const {
  Phase product;
  for (const LetterCycle& cycle : cycles(Symbol::TotalD)) {
    if (directions.at(cycle.first.value)) {
      product *= cycle.phase * Phase::minusIf(cycle.length % 2 == 0);
    }
  }
  return product;
}

Series Element::determinant(const Directions& directions) const {
  Series product = one();
  for (const LetterCycle& cycle : cycles(Symbol::TotalD)) {
    if (directions.at(cycle.first.value)) {
      // The eigenvalues of a turned plane are exp(iθ) and exp(−iθ), one for each of its directions.
      const Number& turned = turn_.phases[cycle.first.value / 2];
      const Number phi = (cycle.first.value % 2 == 0 ? turned : turned.inverse()) * cycle.phase;
      product += product * monomial(-phi, cycle.length); // Times 1 − φ t^ℓ.
    }
  }
  return product;
}

Spaces Element::colourSpaces() const {
  const int colours = model_.colourIdentities ? model_.colours : HaarAverages::generic;
  return {colours, conjugates()};
}

Powers::Powers(const Model& model, const Action& action, int order, const Turn& turn) {
  powers_.push_back(std::make_unique<const Element>(model, action, order, turn));
}

const Element& Powers::power(int k) {
  while (std::ssize(powers_) < k) {
    powers_.push_back(std::make_unique<const Element>(powers_.back()->times(element())));
  }
  return *powers_[k - 1];
}

} // namespace opbasis::count
