#include "evaluation/evaluator.hpp"

#include "support/stopping.hpp"

namespace opbasis::evaluation {
namespace {

std::vector<int> colourLabels(Letters chain) {
  std::vector<int> labels;
  for (const Letter letter : chain) {
    if (letter.is(Nature::Generator)) {
      labels.push_back(letter.value);
    }
  }
  return labels;
}

/// The first colour matrix of a chain: a Colour, or a gauge field with the derivatives before it.
Letters firstMatrix(Letters chain) {
  std::size_t derivatives = 0;
  while (chain[derivatives].is(Nature::Derivative)) {
    ++derivatives;
  }
  return chain.first(derivatives + 1);
}

/// Adds tr `matrix` to one column of a row.
void addTraceTo(SuperMatrix& row, int column, const SuperMatrix& matrix) {
  for (std::size_t part = 0; part < matrix.products().size(); ++part) {
    row.partFor(matrix.products()[part])[column] += matrix.traceOfPart(part);
  }
}

} // namespace

Evaluator::Evaluator(const Background& background, bool onShell)
    : jets_(background, onShell), onShell_(onShell), colour_(background.colours()) {}

Residue Evaluator::operator()(const Operator& op) {
  Residue sum;
  for (const auto& [term, coefficient] : op) {
    if (canHoldAllGenerators(term)) {
      sum += Residue(coefficient) * termValue(term);
    }
  }
  return sum;
}

/// Each bilinear brings one pair of Grassmann generators. Off shell, only the current in a gauge
/// field's equation of motion can bring another. On shell, the gauge fields themselves hold some.
bool Evaluator::canHoldAllGenerators(const Term& term) const {
  const int pairs = jets_.background().quarkPairs();
  const int bilinears = countOf(term, Symbol::Quark);
  const int currents = countOf(term, Nature::GaugeEquation);
  return bilinears <= pairs && (onShell_ || bilinears + currents >= pairs);
}

Residue Evaluator::termValue(const Term& term) {
  stopIfAsked();
  MultiIndex alpha;
  for (const Letter derivative : totalDerivatives(term)) {
    alpha = alpha + MultiIndex::unit(derivative.value);
  }
  Residue massTraces = 1;
  std::vector<Factor> factors = factorsOf(term);
  for (const Factor& factor : factors) {
    if (!factor.holdsFields()) {
      massTraces *= jets_.blocks().massTrace(factor.blocks);
    }
  }
  std::erase_if(factors, [](const Factor& factor) { return !factor.holdsFields(); });
  return massTraces * productValue(one_, factors, alpha);
}

Residue Evaluator::productValue(const ColourTensor& before, std::span<const Factor> factors,
                                MultiIndex alpha) {
  const Letters first = factors[0].letters;
  if (factors.size() == 1) {
    // No index is left open, so there is just one entry.
    ColourTensor product = colour_.contract(before, factorValue(first, alpha));
    return product.entries.partFor(jets_.background().allGenerators())[0];
  }
  Residue sum;
  alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
    const ColourTensor withFirst = colour_.contract(before, factorValue(first, beta));
    sum += productValue(withFirst, factors.subspan(1), alpha - beta) * binomial;
  });
  return sum;
}

const ColourTensor& Evaluator::factorValue(Letters letters, MultiIndex alpha) {
  const auto [entry, isNew] =
      factors_.try_emplace({Term(letters.begin(), letters.end()), alpha.bits()});
  ColourTensor& value = entry->second;
  if (!isNew) {
    return value;
  }
  const Factor factor(letters);
  value = colour_.zeroTensor(colourLabels(factor.chain));
  if (factor.derivatives.empty()) {
    addPlainFactor(value.entries, factor, alpha);
  } else {
    addDifferentiatedFactor(value.entries, factor, alpha);
  }
  return value;
}

/// Carries out the innermost derivative of a factor. On a gauge-invariant one it is a plain ∂μ. On
/// any other it is the sum of Dμ on each field. The places of these are found here, and not by the
/// construction's derivativePlaces, since the evaluation is there to check that.
void Evaluator::addDifferentiatedFactor(SuperMatrix& entries, const Factor& factor,
                                        MultiIndex alpha) {
  const Letter& innermost = factor.derivatives.back();
  const int mu = innermost.value;
  Term without(factor.letters.begin(), factor.letters.end());
  without.erase(without.begin() + (&innermost - factor.letters.data()));

  if (isNeutral(jets_.background().model().alphabet, factor)) {
    entries = factorValue(without, alpha + MultiIndex::unit(mu)).entries;
    return;
  }
  const auto addWithDerivative = [&](Field field, const Letter* place) {
    Term changed = without;
    changed.insert(changed.begin() + (place - without.data()), Letter(derivativeOn(field), mu));
    entries.add(factorValue(changed, alpha).entries, 1);
  };
  const Factor parts(without);
  if (parts.isBilinear()) {
    addWithDerivative(Field::Antiquark, parts.word.data());
    addWithDerivative(Field::Quark, parts.right.data());
  }
  Letters rest = parts.chain;
  while (!rest.empty()) {
    const Letters matrix = firstMatrix(rest);
    if (matrix.back().isGaugeField()) {
      addWithDerivative(matrix.back().field(), matrix.data());
    }
    rest = rest.subspan(matrix.size());
  }
}

/// For a factor without derivatives of its own.
void Evaluator::addPlainFactor(SuperMatrix& entries, const Factor& factor, MultiIndex alpha) {
  if (!factor.isBilinear()) {
    const int colours = jets_.background().colours();
    const bool isColourless = kindOf(factor.letters.front().field()).colour == Colour::Singlet;
    const Residue scale = isColourless ? Residue(colours).inverse() : 1;
    addTraceOfChain(entries, 0, identity(colours).times(scale), factor.chain, alpha);
    return;
  }
  alpha.forEachPart([&](MultiIndex onQuarks, std::int64_t binomial) {
    const MultiIndex onChain = alpha - onQuarks;
    if (factor.chain.empty() && onChain.order() > 0) {
      return; // There is nothing for them to act on.
    }
    const SuperMatrix quarks = jets_.ofBilinear(factor, onQuarks).times(binomial);
    addTraceOfChain(entries, 0, quarks, factor.chain, onChain);
  });
}

/// Adds tr(before · ∂ᵅ chain) to `entries`, for each value of the chain's Colour letters. `column`
/// has the digits for the Colour letters that are in `before` already.
void Evaluator::addTraceOfChain(SuperMatrix& entries, int column, const SuperMatrix& before,
                                Letters chain, MultiIndex alpha) {
  const bool isConstant = countOf(chain, Symbol::Colour) == std::ssize(chain);
  if (isConstant && alpha.order() > 0) {
    return;
  }
  if (chain.empty()) {
    addTraceTo(entries, column, before);
    return;
  }
  const Letters first = firstMatrix(chain);
  const Letters rest = chain.subspan(first.size());

  if (first[0].is(Nature::Generator)) {
    for (int a = 0; a < colour_.size(); ++a) {
      // The last matrix of a trace may go first, where a product profits from its zeros.
      const SuperMatrix& generator = colour_.generator(a);
      const SuperMatrix product = rest.empty() ? generator * before : before * generator;
      addTraceOfChain(entries, column * colour_.size() + a, product, rest, alpha);
    }
    return;
  }
  alpha.forEachPart([&](MultiIndex onFirst, std::int64_t binomial) {
    const MultiIndex onRest = alpha - onFirst;
    if (rest.empty() && onRest.order() > 0) {
      return; // There is nothing for them to act on.
    }
    SuperMatrix product(before.rows(), before.rows());
    product.addProduct(before, jets_.of(first, onFirst), binomial);
    addTraceOfChain(entries, column, product, rest, onRest);
  });
}

} // namespace opbasis::evaluation
