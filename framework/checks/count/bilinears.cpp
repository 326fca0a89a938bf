#include "count/bilinears.hpp"

#include "count/block_products.hpp"
#include "count/mass_factors.hpp"

namespace opbasis::count {
namespace {

/// Π B. Degenerate masses are numbers, which mass_factors.hpp counts as factors of their own.
void multiplyByBlocks(ChargedSeries& series, const Element& g, FlavourPair pair) {
  const Model& model = g.model();
  const bool degenerate = model.masses == Masses::Degenerate;
  // Backwards, so that the Algebras come before the masses: on them most elements have the trace 0.
  const std::vector<Symbol> blocks = model.alphabet.blockSymbols();
  for (auto block = blocks.rbegin(); block != blocks.rend() && !series.isZero(); ++block) {
    const bool isNumber = degenerate && model.alphabet.block(*block).kind == BlockKind::Mass;
    if (!isNumber && model.canHold(*block, pair.first, pair.second)) {
      multiplyByBlockProducts(series, g, *block);
    }
  }
  if (degenerate && spurionChargesMass(model)) {
    // Only m² is a factor of its own, so the bilinear takes one m if its charge calls for that.
    series.multiplyByOnePlus(weightOf(g, Symbol::Mass));
  }
}

/// E, on shell.
void removeEquationsOfMotion(ChargedSeries& series, const Element& g, FlavourPair pair) {
  const ChargedSeries left = weightOf(g, {Symbol::LeftEom, pair.first});
  const ChargedSeries right = weightOf(g, {Symbol::RightEom, pair.second});
  if (g.conjugates()) {
    series.multiplyByOneMinus(left * right);
  } else {
    series.multiplyByOneMinus(left);
    series.multiplyByOneMinus(right);
  }
}

bool spurionsAllowBilinear(const Model& model, FlavourPair pair, const Charges& charges) {
  for (std::size_t k = 0; k < charges.size(); ++k) {
    const SpurionTable& spurion = model.spurions[k];
    const bool applies = spurion.binds[pair.first] && spurion.binds[pair.second];
    if (applies && charges[k] % spurion.modulus != spurion.bilinearCharge) {
      return false;
    }
  }
  return true;
}

/// D
Series derivativesOnBothQuarks(const Element& g) {
  if (g.conjugates()) {
    return g.times(g).derivatives().stretched(2);
  }
  return g.derivatives() * g.derivatives();
}

} // namespace

Series traceOnBilinears(const Element& g, FlavourPair pair, Shell shell) {
  if (!g.keeps(pair)) {
    return g.zero();
  }
  ChargedSeries series =
      weightOf(g, {Symbol::Antiquark, pair.first}) * weightOf(g, {Symbol::Quark, pair.second});
  multiplyByBlocks(series, g, pair);
  if (series.isZero()) {
    return g.zero();
  }
  if (shell == Shell::On) {
    removeEquationsOfMotion(series, g, pair);
  }

  Series allowed = g.zero();
  for (const auto& [charges, part] : series.parts()) {
    if (spurionsAllowBilinear(g.model(), pair, charges)) {
      allowed += part;
    }
  }
  if (allowed.isZero()) {
    return allowed;
  }
  return allowed * derivativesOnBothQuarks(g);
}

} // namespace opbasis::count
