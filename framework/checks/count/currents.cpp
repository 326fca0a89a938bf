#include "count/currents.hpp"

#include "numbers/linear_span.hpp"
#include "support/text.hpp"
#include "terms/flavour_letters.hpp"

#include <opbasis/dirac.hpp>

namespace opbasis::count {
namespace {

Letter gammaLetter(const Value& value) {
  return {Symbol::Gamma, value[0]};
}

/// The dimension of ∂μ ψ̄γμψ.
int unitsOfDivergence(const Alphabet& alphabet) {
  return alphabet.units(Symbol::TotalD) + alphabet.units(Symbol::Antiquark);
}

/// The values of a Block that X can hold.
Term valuesInCurrent(const Alphabet& alphabet, Symbol block) {
  if (block == Symbol::Gamma) {
    return {gammaLetter(dirac::identity()), gammaLetter(dirac::gamma5())};
  }
  Term values;
  for (int value = 0; value < alphabet.valueCount(block); ++value) {
    values.push_back({block, value});
  }
  return values;
}

/// Adds to `products` all ways to continue `start` with one Block, within the dimension. A Block of
/// dimension 0 occurs just once. Any other occurs any number of times, with its values in ascending
/// order if they commute.
void addContinuations(std::vector<Term>& products, const Alphabet& alphabet, const Term& start,
                      Symbol block, int mostUnits) {
  if (alphabet.units(start) > mostUnits) {
    return;
  }
  const bool occursOnce = alphabet.units(block) == 0;
  const bool hasBegun = !start.empty() && start.back().is(block);
  if (hasBegun || !occursOnce) {
    products.push_back(start);
  }
  if (hasBegun && occursOnce) {
    return;
  }
  for (const Letter letter : valuesInCurrent(alphabet, block)) {
    const bool outOfOrder = hasBegun && alphabet.block(block).commutes() && letter < start.back();
    if (!outOfOrder) {
      Term longer = start;
      longer.push_back(letter);
      addContinuations(products, alphabet, longer, block, mostUnits);
    }
  }
}

/// The terms without a derivative in a flavour's equation of motion, as products of Blocks, with M
/// replaced by M + signOfDifference · dM.
Operator massTerm(const Model& model, int flavour, int signOfDifference) {
  Operator sum;
  for (const auto& [term, coefficient] : model.eom.quark[flavour]) {
    const Factor factor(term);
    if (!factor.right.empty()) {
      continue;
    }
    Term blocks(factor.blocks.begin(), factor.blocks.end());
    sum.add(blocks, coefficient);
    if (blocks[0].is(Symbol::Mass)) { // The dimension leaves room for one M, and it stands first.
      blocks[0] = Symbol::MassDifference;
      sum.add(blocks, coefficient * signOfDifference);
    }
  }
  return sum;
}

void addMultipliedOut(Operator& sum, const Alphabet& alphabet, Term blocks,
                      const Number& coefficient) {
  if (const std::optional<Phase> phase = alphabet.multiplyOut(blocks)) {
    sum.add(std::move(blocks), coefficient * *phase);
  }
}

/// A quick test that most pairs fail: but for Gamma, g takes each letter of x to one of the target.
bool canBecome(const Element& g, const Term& x, const Term& target) {
  return std::all_of(x.begin(), x.end(), [&](Letter letter) {
    return letter.is(Symbol::Gamma) || contains(target, g.image(letter).letter);
  });
}

} // namespace

ConservedCurrents::ConservedCurrents(const Model& model, FlavourPair pair, int order)
    : model_(model), pair_(pair),
      products_(allowedProducts(order - unitsOfDivergence(model.alphabet))) {
  const int signOfDifference = model.massesDiffer(pair.first, pair.second) ? 1 : 0;
  antiquarkMass_ = massTerm(model, pair.first, signOfDifference);
  quarkMass_ = massTerm(model, pair.second, -signOfDifference);

  LinearSpan divergences;
  std::map<Term, std::size_t> columns;
  for (std::size_t i = 0; i < products_.size(); ++i) {
    timeComponents_.push_back(timeComponent(products_[i]));
    Coefficients entries;
    for (const auto& [blocks, coefficient] : divergence(products_[i])) {
      const std::size_t column = columns.try_emplace(blocks, columns.size()).first->second;
      entries[column] = coefficient;
    }
    const std::optional<Coefficients> onEarlier = divergences.add(vectorOf(entries));
    if (!onEarlier) {
      continue;
    }
    Coefficients combination;
    combination[i] = 1;
    for (const auto& [j, coefficient] : *onEarlier) {
      combination[j] = -coefficient;
    }
    conserved_.push_back({i, std::move(combination)});
  }
}

std::vector<Term> ConservedCurrents::allowedProducts(int mostUnits) const {
  std::vector<Term> products(1); // Just the empty one.
  for (const Symbol block : model_.alphabet.blockSymbols()) {
    if (!model_.canHold(block, pair_.first, pair_.second)) {
      continue;
    }
    std::vector<Term> continued;
    for (const Term& start : products) {
      addContinuations(continued, model_.alphabet, start, block, mostUnits);
    }
    products = std::move(continued);
  }
  std::vector<Term> allowed;
  for (const Term& x : products) {
    if (model_.balancesSpurions(timeComponent(x)) && fitsChiralGroup(x)) {
      allowed.push_back(x);
    }
  }
  return allowed;
}

bool ConservedCurrents::keepsChirality(const Term& x) const {
  return flipsHand(model_.alphabet, timeComponent(x));
}

bool ConservedCurrents::fitsChiralGroup(const Term& x) const {
  const Alphabet& alphabet = model_.alphabet;
  if (!alphabet.hasFlavourGroups() || !alphabet.groupOf(pair_.second).chiral ||
      model_.masses != Masses::Matrix) {
    return true;
  }
  return keepsChirality(x) == (countOf(x, Symbol::Mass) % 2 == 0);
}

Term ConservedCurrents::timeComponent(const Term& x) const {
  Term blocks = joined(std::array{gammaLetter(dirac::gamma(0))}, x);
  model_.alphabet.multiplyOut(blocks); // γ0·1 and γ0·γ5 are values of Gamma, so there is no phase.
  Term term;
  term.reserve(blocks.size() + 2);
  term.push_back({Symbol::Antiquark, pair_.first});
  append(term, blocks);
  term.push_back({Symbol::Quark, pair_.second});
  return term;
}

Operator ConservedCurrents::divergence(const Term& x) const {
  const int signOfSecondTerm = contains(x, gammaLetter(dirac::gamma5())) ? 1 : -1;
  Operator sum;
  for (const auto& [mass, coefficient] : antiquarkMass_) {
    addMultipliedOut(sum, model_.alphabet, joined(mass, x), coefficient);
  }
  for (const auto& [mass, coefficient] : quarkMass_) {
    addMultipliedOut(sum, model_.alphabet, joined(x, mass), coefficient * signOfSecondTerm);
  }
  return sum;
}

/// One term of the divergence is enough to find the image of X. g takes ∂0 ψ̄γ0Xψ to a phase times
/// ∂μ ψ̄Γψ for one μ, and Γ = γμX′ gives X′ = γμΓ.
std::optional<Phase> ConservedCurrents::matrixElement(const Element& g, std::size_t i,
                                                      std::size_t j) const {
  if (!canBecome(g, products_[j], products_[i])) {
    return std::nullopt;
  }
  const PhasedLetter derivative = g.image(Letter(Symbol::TotalD, 0));
  const Letter gammaMu = gammaLetter(dirac::gamma(derivative.letter.value));
  Term bilinear;
  const Phase ofBilinear = transform(model_.alphabet, g.action(), timeComponents_[j], bilinear);
  Term image = joined(std::array{gammaMu}, Factor(bilinear).blocks);
  const Phase ofProduct = model_.alphabet.multiplyOut(image).value();
  if (image != products_[i]) {
    return std::nullopt;
  }
  return derivative.phase * ofBilinear * ofProduct;
}

// The trace of g times the projector X → X (1 + cχ)/2, for each chirality c of the quark that fits.
Series ConservedCurrents::traceOnDivergences(const Element& g, int ofAntiquark, int ofQuark) const {
  if (ofAntiquark == 0 && ofQuark == 0) {
    return traceOnDivergences(g);
  }
  const Alphabet& alphabet = model_.alphabet;
  Number trace;
  for (std::size_t i = 0; i < products_.size() && g.keeps(pair_); ++i) {
    const int fitting = keepsChirality(products_[i]) ? ofAntiquark : -ofAntiquark;
    if (fitting * ofQuark < 0) {
      continue;
    }
    const int c = ofQuark != 0 ? ofQuark : fitting;
    Term timesChi = joined(products_[i], alphabet.chirality().factors);
    const Phase phase = alphabet.multiplyOut(timesChi).value() * alphabet.chirality().phase;
    const std::size_t j =
        std::find(products_.begin(), products_.end(), timesChi) - products_.begin();
    if (const std::optional<Phase> element = matrixElement(g, i, i)) {
      trace += *element;
    }
    if (const std::optional<Phase> element = matrixElement(g, i, j)) {
      trace += Number(*element * phase) * c;
    }
  }
  return {g.order(), trace * Rational(1, 2), unitsOfDivergence(alphabet)};
}

Series ConservedCurrents::traceOnDivergences(const Element& g) const {
  Series trace = g.zero();
  if (!g.keeps(pair_)) {
    return trace;
  }
  for (const Conserved& current : conserved_) {
    for (const auto& [j, coefficient] : current.combination) {
      if (const std::optional<Phase> element = matrixElement(g, current.own, j)) {
        const Alphabet& alphabet = model_.alphabet;
        const int units = alphabet.units(products_[current.own]) + unitsOfDivergence(alphabet);
        trace += Series(g.order(), coefficient * *element, units);
      }
    }
  }
  return trace;
}

} // namespace opbasis::count
