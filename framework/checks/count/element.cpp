#include "count/element.hpp"

#include "count/charged_series.hpp"

namespace opbasis::count {
namespace {

/// A cycle of an element on the values of a symbol.
struct Cycle {
  int first = 0;
  int length = 0;
  Phase phase;
  ChargedSeries::Charges charges;
};

ChargedSeries::Charges chargesOf(const Model& model, Letter letter) {
  ChargedSeries::Charges charges;
  for (const SpurionTable& spurion : model.spurions) {
    charges.push_back(spurion.charges[model.alphabet.number(letter)]);
  }
  return charges;
}

std::vector<Cycle> cyclesOf(const Element& g, Symbol symbol) {
  std::vector<bool> done(g.model().alphabet.valueCount(symbol));
  std::vector<Cycle> cycles;
  for (int first = 0; first < std::ssize(done); ++first) {
    if (!done[first]) {
      Cycle& cycle = cycles.emplace_back(Cycle{first, 0, {}, chargesOf(g.model(), Symbol::Trace)});
      for (Letter at(symbol, first); !done[at.value]; at = g.image(at).letter) {
        done[at.value] = true;
        ++cycle.length;
        cycle.phase *= g.image(at).phase;
        cycle.charges = ChargedSeries::sum(std::move(cycle.charges), chargesOf(g.model(), at));
      }
    }
  }
  return cycles;
}

/// Multiplies by the trace of g on all products of one Block that a factor can hold.
ChargedSeries timesBlock(ChargedSeries series, const Element& g, Symbol symbol, int order) {
  const BlockTable& table = g.model().alphabet.block(symbol);
  const int units = g.model().alphabet.units(symbol);
  ChargedSeries single;
  if (units == 0) {
    for (int value = 0; value < table.size(); ++value) {
      if (const PhasedLetter image = g.image(Letter(symbol, value)); image.letter.value == value) {
        single.add(chargesOf(g.model(), image.letter), Series(order, image.phase));
      }
    }
    return series * single;
  }
  ChargedSeries mirroredPairs;
  for (const Cycle& cycle : cyclesOf(g, symbol)) {
    const Series weight(order, cycle.phase, cycle.length * units);
    if (table.commutes()) {
      series = series.overOneMinus({cycle.charges, weight});
    } else if (cycle.length == 1) {
      single.add(cycle.charges, weight);
      mirroredPairs.add(ChargedSeries::sum(cycle.charges, cycle.charges), weight * weight);
    } else if (cycle.length == 2) {
      mirroredPairs.add(cycle.charges, weight * 2);
    }
  }
  if (table.commutes()) {
    return series;
  }

  // Charge conjugation reverses a word, so a fixed word is made of mirrored pairs around a middle.
  return g.conjugates() ? (series + series * single).overOneMinus(mirroredPairs)
                        : series.overOneMinus(single);
}

} // namespace

bool chargesMass(const Model& model) {
  const ChargedSeries::Charges charges = chargesOf(model, Symbol::Mass);
  return std::any_of(charges.begin(), charges.end(), [](int charge) { return charge != 0; });
}

Element::Element(const Model& model, Action action, int order)
    : model_(model), action_(std::move(action)), order_(order),
      derivatives_((monomial(1, 0) - determinant()).geometric()) {}

FlavourPair Element::image(FlavourPair pair) const {
  return imageOfPairs(model_.alphabet, action_, {pair})[0];
}

Series Element::monomial(const Number& c, int dimension) const {
  return Series(order_, c, dimension * model_.alphabet.unitsPerDimension());
}

Series Element::determinant(const std::array<bool, 4>& directions) const {
  Series product = monomial(1, 0);
  for (const Cycle& cycle : cyclesOf(*this, Symbol::TotalD)) {
    if (directions.at(cycle.first)) {
      product -= product * monomial(cycle.phase, cycle.length);
    }
  }
  return product;
}

Number Element::topCoefficient(const std::array<bool, 4>& directions) const {
  Phase product;
  for (const Cycle& cycle : cyclesOf(*this, Symbol::TotalD)) {
    product *= directions.at(cycle.first) ? -cycle.phase : Phase();
  }
  return product;
}

Number Element::vectorCharacter() const {
  Number trace;
  for (const Cycle& cycle : cyclesOf(*this, Symbol::TotalD)) {
    trace += cycle.length == 1 ? Number(cycle.phase) : Number();
  }
  return trace;
}

/// The potential less its gauge freedom is (tχ − 1)P + 1. On shell, the conserved vector DνFνμ
/// goes.
Series Element::fieldStrength(Shell shell) const {
  const Number chi = vectorCharacter();
  Series potential = monomial(chi, 1) - monomial(1, 0);
  if (shell == Shell::On) {
    potential -= monomial(chi, 3) - monomial(1, 4);
  }
  return (potential * derivatives_ + monomial(1, 0)) * (conjugates() ? -1 : 1);
}

Series Element::bilinears(FlavourPair pair, Shell shell) const {
  if (image(pair) != pair || monomial(1, 3).isZero()) {
    return Series(order_);
  }
  const auto weight = [&](Letter letter, int dimension, int sign = 1) {
    return ChargedSeries(chargesOf(model_, letter),
                         monomial(Number(image(letter).phase) * sign, dimension));
  };
  ChargedSeries sum =
      weight({Symbol::Antiquark, pair.first}, 3) * weight({Symbol::Quark, pair.second}, 0);
  // The masses come last, since for most elements the trace on the algebras is zero.
  const std::vector<Symbol> blocks = model_.alphabet.blockSymbols();
  for (auto next = blocks.rbegin(); next != blocks.rend() && sum.begin() != sum.end(); ++next) {
    const Symbol symbol = *next;
    const bool isMass = model_.alphabet.block(symbol).kind == BlockKind::Mass;
    const bool absent = (symbol <= Symbol::Mass && model_.masses == Masses::None) ||
                        (symbol == Symbol::MassDifference && pair.first == pair.second);
    if (!absent && !(isMass && model_.masses == Masses::Degenerate)) {
      sum = timesBlock(std::move(sum), *this, symbol, order_);
    }
  }
  if (model_.masses == Masses::Degenerate && chargesMass(model_)) {
    sum = sum + sum * weight(Symbol::Mass, 1); // A bilinear takes one mass if it must.
  }
  if (shell == Shell::On) {
    const ChargedSeries left = weight({Symbol::LeftEom, pair.first}, 1, -1);
    const ChargedSeries right = weight({Symbol::RightEom, pair.second}, 1, conjugates() ? 1 : -1);
    sum = sum + sum * (conjugates() ? left * right : left + right + left * right);
  }
  Series allowed(order_);
  for (const auto& [charges, series] : sum) {
    bool balanced = true;
    for (std::size_t s = 0; s < charges.size(); ++s) {
      const SpurionTable& spurion = model_.spurions[s];
      balanced = balanced && (charges[s] % spurion.modulus == spurion.bilinearCharge ||
                              !spurion.binds[pair.first] || !spurion.binds[pair.second]);
    }
    allowed += balanced ? series : Series(order_);
  }
  if (allowed.isZero()) {
    return allowed;
  }
  return conjugates()
             ? allowed * Element(model_, action_.then(action_), order_).derivatives_.stretched(2)
             : allowed * derivatives_ * derivatives_;
}

Series Element::massFactors() const {
  Series allowed(order_);
  if (model_.alphabet.flavours().empty()) {
    return allowed;
  }
  if (model_.masses == Masses::Degenerate) {
    for (const Symbol symbol : model_.tracedBlocks()) {
      for (const Cycle& cycle : cyclesOf(*this, symbol)) {
        allowed += Series(order_, cycle.length == 1 ? Number(cycle.phase) : 0,
                          model_.alphabet.units(symbol));
      }
    }
    return chargesMass(model_) ? allowed * allowed : allowed;
  }
  ChargedSeries sum(chargesOf(model_, Symbol::Trace), monomial(1, 0));
  for (const Symbol symbol : model_.tracedBlocks()) {
    sum = timesBlock(std::move(sum), *this, symbol, order_);
  }
  for (const auto& [charges, series] : sum) {
    bool balanced = true;
    for (std::size_t s = 0; s < charges.size(); ++s) {
      const SpurionTable& spurion = model_.spurions[s];
      balanced = balanced && (charges[s] % spurion.modulus == 0 || !spurion.bindsTraces());
    }
    allowed += balanced ? series : Series(order_);
  }
  return allowed - monomial(1, 0);
}

} // namespace opbasis::count
