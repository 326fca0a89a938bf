#include "count/currents.hpp"

#include "numbers/echelon.hpp"

#include <opbasis/dirac.hpp>

namespace opbasis::count {
namespace {

Letter gammaLetter(const Value& value) {
  return {Symbol::Gamma, value[0]};
}

} // namespace

ConservedCurrents::ConservedCurrents(const Model& model, FlavourPair pair, int order)
    : model_(model), pair_(pair), order_(order) {
  // Columns of level 0 record which ansätze a row is made of.
  const std::vector<Term> all = ansatzes();
  std::map<Term, std::size_t> columns;
  Echelon<Number> divergences;
  Accumulator<Number> row;
  for (std::size_t k = 0; k < all.size(); ++k) {
    row.add({0, k}, 1);
    for (const auto& [blocks, coefficient] : divergence(all[k])) {
      row.add({1, columns.try_emplace(blocks, columns.size()).first->second}, coefficient);
    }
    SparseVector<Number> rest = divergences.reduce(row.take());
    if (rest[0].column.level() == 1) {
      divergences.insertReduced(std::move(rest));
      continue;
    }
    for (const auto& [column, value] : rest) {
      conserved_[all[k]][all[column.index()]] = value;
    }
  }
}

/// ψ̄γ0Xψ
Term ConservedCurrents::current(const Term& x) const {
  Term blocks{gammaLetter(dirac::gamma(0))};
  append(blocks, x);
  model_.alphabet.multiplyOut(blocks); // γ0·1 and γ0·γ5 are values as they stand.
  Term term{{Symbol::Antiquark, pair_.first}};
  append(term, blocks);
  term.emplace_back(Symbol::Quark, pair_.second);
  return term;
}

std::vector<Term> ConservedCurrents::ansatzes() const {
  const Alphabet& alphabet = model_.alphabet;
  const int room = order_ - 4 * alphabet.unitsPerDimension();
  std::vector<Term> all(room >= 0 ? 1 : 0);
  for (const Symbol symbol : alphabet.blockSymbols()) {
    const bool differ = pair_.first != pair_.second && model_.masses == Masses::Matrix;
    if ((symbol == Symbol::MassDifference && !differ) ||
        (symbol == Symbol::Mass && model_.masses == Masses::None)) {
      continue;
    }
    const bool once = alphabet.units(symbol) == 0;
    const std::size_t without = all.size();
    const int values = symbol == Symbol::Gamma ? 2 : alphabet.valueCount(symbol); // 1 and γ5.
    for (std::size_t k = 0; k < (once ? without : all.size()); ++k) {
      const bool ascends = k >= without && alphabet.block(symbol).commutes();
      const bool fits = alphabet.units(all[k]) + alphabet.units(symbol) <= room;
      for (int value = ascends ? all[k].back().value : 0; fits && value < values; ++value) {
        all.emplace_back(Term(all[k])).emplace_back(symbol, value);
      }
    }
    all.erase(all.begin(), all.begin() + static_cast<std::ptrdiff_t>(once ? without : 0));
  }
  std::erase_if(all, [&](const Term& x) { return !model_.balancesSpurions(current(x)); });
  return all;
}

std::map<Term, Number> ConservedCurrents::divergence(const Term& x) const {
  const bool axial = std::find(x.begin(), x.end(), gammaLetter(dirac::gamma5())) != x.end();
  const bool differ = pair_.first != pair_.second && model_.masses == Masses::Matrix;
  std::map<Term, Number> sum;
  for (const bool left : {true, false}) {
    const auto add = [&](Letters mass, const Number& coefficient) {
      Term product = x;
      product.insert(left ? product.begin() : product.end(), mass.begin(), mass.end());
      if (const auto phase = model_.alphabet.multiplyOut(product)) {
        sum[product] += coefficient * *phase * (left || axial ? 1 : -1);
      }
    };
    for (const auto& [term, coefficient] : model_.eom.quark[left ? pair_.first : pair_.second]) {
      if (const Factor factor(term); factor.right.empty()) {
        add(factor.blocks, coefficient);
        if (Term difference(factor.blocks.begin(), factor.blocks.end());
            differ && difference[0].is(Symbol::Mass)) {
          difference[0] = Symbol::MassDifference;
          add(difference, left ? coefficient : -coefficient);
        }
      }
    }
  }
  return sum;
}

Series ConservedCurrents::character(const Element& g) const {
  const Alphabet& alphabet = model_.alphabet;
  Series trace(order_);
  if (g.image(pair_) != pair_) {
    return trace;
  }
  // ∂0 ψ̄γ0Xψ goes to ±∂μ ψ̄γμX′ψ, and X′ is read off.
  const PhasedLetter direction = g.image(Letter(Symbol::TotalD, 0));
  Term image;
  for (const auto& [own, combination] : conserved_) {
    for (const auto& [x, coefficient] : combination) {
      const Phase phase = transform(alphabet, g.action(), current(x), image);
      Term blocks{gammaLetter(dirac::gamma(direction.letter.value))};
      append(blocks, Factor(image).blocks);
      const Phase ofProduct = alphabet.multiplyOut(blocks).value();
      if (blocks == own) {
        trace += Series(order_, coefficient * (phase * ofProduct * direction.phase),
                        alphabet.units(own) + 4 * alphabet.unitsPerDimension());
      }
    }
  }
  return trace;
}

} // namespace opbasis::count
