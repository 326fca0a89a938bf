#include "count/block_products.hpp"

namespace opbasis::count {
namespace {

void addCharges(Charges& charges, const Model& model, Letter letter) {
  for (std::size_t spurion = 0; spurion < charges.size(); ++spurion) {
    charges[spurion] += model.spurions[spurion].charges[model.alphabet.number(letter)];
  }
}

/// Π x(v) over the values that g takes `letter` through in this many steps, itself included.
ChargedSeries weightAlongPath(const Element& g, Letter letter, int steps) {
  const Model& model = g.model();
  Phase phase;
  int units = 0;
  Charges charges(model.spurions.size());
  for (int step = 0; step < steps; ++step) {
    const PhasedLetter next = g.image(letter);
    phase *= next.phase;
    units += model.alphabet.units(letter.symbol);
    addCharges(charges, model, letter);
    letter = next.letter;
  }
  return {charges, Series(g.order(), phase, units)};
}

/// X₁
ChargedSeries keptValues(const Element& g, Symbol block) {
  const Model& model = g.model();
  // The weights differ only in φ and q, so it is enough to add up the φ for each q.
  std::map<Charges, Number> phases;
  Charges charges(model.spurions.size());
  for (int value = 0; value < model.alphabet.valueCount(block); ++value) {
    const Letter letter(block, value);
    if (const PhasedLetter image = g.image(letter); image.letter == letter) {
      std::fill(charges.begin(), charges.end(), 0);
      addCharges(charges, model, letter);
      phases[charges] += g.keptByTurn(letter) * image.phase;
    }
  }
  ChargedSeries sum;
  for (const auto& [q, phase] : phases) {
    sum += ChargedSeries(q, Series(g.order(), phase, model.alphabet.units(block)));
  }
  return sum;
}

/// X₂
ChargedSeries mirroredPairs(const Element& g, Symbol block) {
  ChargedSeries sum;
  for (int value = 0; value < g.model().alphabet.valueCount(block); ++value) {
    const Letter letter(block, value);
    const Letter mirrored = g.image(letter).letter;
    if (g.image(mirrored).letter == letter) {
      sum += weightAlongPath(g, letter, 2);
    }
  }
  return sum;
}

} // namespace

ChargedSeries weightOf(const Element& g, Letter letter) {
  return weightAlongPath(g, letter, 1);
}

void multiplyByBlockProducts(ChargedSeries& series, const Element& g, Symbol block) {
  const Alphabet& alphabet = g.model().alphabet;
  if (alphabet.units(block) == 0) {
    series *= keptValues(g, block);
  } else if (alphabet.block(block).commutes()) {
    for (const LetterCycle& cycle : g.cycles(block)) {
      series.divideByOneMinus(weightAlongPath(g, cycle.first, cycle.length));
    }
  } else if (!g.conjugates()) {
    series.divideByOneMinus(keptValues(g, block));
  } else {
    series.multiplyByOnePlus(keptValues(g, block));
    series.divideByOneMinus(mirroredPairs(g, block));
  }
}

} // namespace opbasis::count
