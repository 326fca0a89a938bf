#include "count/mass_factors.hpp"

#include "count/block_products.hpp"

namespace opbasis::count {
namespace {

bool spurionsAllowMassTrace(const Model& model, const Charges& charges) {
  for (std::size_t k = 0; k < charges.size(); ++k) {
    const SpurionTable& spurion = model.spurions[k];
    if (spurion.bindsTraces() && charges[k] % spurion.modulus != 0) {
      return false;
    }
  }
  return true;
}

/// [ Π B ]_allowed − 1
Series traceOnMassTraces(const Element& g) {
  const Model& model = g.model();
  const Charges noCharges(model.spurions.size());
  ChargedSeries products(noCharges, g.one());
  for (const Symbol block : model.tracedBlocks()) {
    multiplyByBlockProducts(products, g, block);
  }
  Series allowed = g.zero();
  for (const auto& [charges, part] : products.parts()) {
    if (spurionsAllowMassTrace(model, charges)) {
      allowed += part;
    }
  }
  return allowed - g.one();
}

/// Σ x(v)
Series traceOnMassNumbers(const Element& g) {
  Series sum = g.zero();
  for (const Symbol block : g.model().tracedBlocks()) {
    sum += Series(g.order(), g.traceOn(block), g.model().alphabet.units(block));
  }
  return sum;
}

/// m, for a generic number of flavours.
Series traceOnMassFactors(const Element& g) {
  const Model& model = g.model();
  if (model.alphabet.flavours().empty()) {
    return g.zero();
  }
  if (model.masses != Masses::Degenerate) {
    return traceOnMassTraces(g);
  }
  Series numbers = traceOnMassNumbers(g);
  if (spurionChargesMass(model)) {
    return numbers * numbers; // The count then applies only if M is the one mass.
  }
  return numbers;
}

/// exp Σₖ m(gᵏ; tᵏ) / k
Series productsOfFactors(Powers& powers, Series (*m)(const Element&)) {
  Series logarithm = powers.element().zero();
  for (int k = 1; k <= logarithm.order(); ++k) {
    logarithm += bosonicLogarithmTerm(m(powers.power(k)), k);
  }
  return logarithm.exp();
}

} // namespace

Series productsOfMassFactors(Powers& powers) {
  return productsOfFactors(powers, traceOnMassFactors);
}

Series productsOfMassNumbers(Powers& powers) {
  return productsOfFactors(powers, traceOnMassNumbers);
}

bool spurionChargesMass(const Model& model) {
  for (const SpurionTable& spurion : model.spurions) {
    if (spurion.charges[model.alphabet.number(Symbol::Mass)] != 0) {
      return true;
    }
  }
  return false;
}

bool massesAreNumbers(const Model& model) {
  if (model.tracedBlocks().empty()) {
    return true;
  }
  if (model.alphabet.hasFlavourGroups()) {
    return model.masses == Masses::Degenerate;
  }
  const bool isSingleQuark = model.alphabet.flavourCount() == 1 && model.copies(0) == 1;
  return model.spurions.empty() && (model.masses == Masses::Degenerate || isSingleQuark);
}

} // namespace opbasis::count
