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

/// Adds factor · tr `matrix` to one column of a row.
template <class Entry>
void addTraceTo(SuperMatrixOf<Entry>& row, int column, const SuperMatrixOf<Entry>& matrix,
                Residue factor) {
  for (std::size_t part = 0; part < matrix.products().size(); ++part) {
    row.partFor(matrix.products()[part])[column] += matrix.traceOfPart(part) * factor;
  }
}

} // namespace

template <class Entry>
EvaluatorOf<Entry>::EvaluatorOf(const std::vector<const Background*>& backgrounds, bool onShell)
    : jets_(backgrounds, onShell), onShell_(onShell), colour_(jets_.background().colours()),
      unit_(Matrix::of(identity(jets_.background().colours()))) {}

template <class Entry>
Entry EvaluatorOf<Entry>::operator()(const Operator& op) {
  Entry sum;
  for (const auto& [term, coefficient] : op) {
    if (canHoldAllGenerators(term)) {
      sum += termValue(term) * Residue(coefficient);
    }
  }
  return sum;
}

/// Each bilinear brings one pair of Grassmann generators. Off shell, only the current in a gauge
/// field's equation of motion can bring another. On shell, the gauge fields themselves hold some.
template <class Entry>
bool EvaluatorOf<Entry>::canHoldAllGenerators(const Term& term) const {
  const int pairs = jets_.background().quarkPairs();
  const int bilinears = countOf(term, Symbol::Quark);
  const int currents = countOf(term, Nature::GaugeEquation);
  return bilinears <= pairs && (onShell_ || bilinears + currents >= pairs);
}

template <class Entry>
Entry EvaluatorOf<Entry>::termValue(const Term& term) {
  stopIfAsked();
  MultiIndex alpha;
  for (const Letter derivative : totalDerivatives(term)) {
    alpha = alpha + MultiIndex::unit(derivative.value);
  }
  const std::vector<Factor> factors = factorsOf(term);
  // A canonical term has its mass traces last.
  const auto masses = std::ranges::find_if_not(factors, &Factor::holdsFields);
  Entry value = productValue(nullptr, {factors.begin(), masses}, alpha);
  for (const Factor& trace : std::span(masses, factors.end())) {
    value = value * jets_.samples().massTrace(trace.blocks);
  }
  return value;
}

template <class Entry>
Entry EvaluatorOf<Entry>::productValue(const Tensor* before, std::span<const Factor> factors,
                                       MultiIndex alpha) {
  const auto withFirst = [&](MultiIndex beta, Tensor& room) -> const Tensor& {
    const Tensor& first = factorValue(factors[0].letters, beta);
    return before == nullptr ? first : room = colour_.contract(*before, first);
  };
  Tensor product;
  if (factors.size() == 1) {
    const Tensor& whole = withFirst(alpha, product);
    // Any index that is left is that of a Colour pair within one factor.
    const Matrix& entries =
        whole.labels.empty() ? whole.entries : (product = colour_.contract(one_, whole)).entries;
    const auto part = std::ranges::find(entries.products(), jets_.background().allGenerators());
    return part != entries.products().end() ? entries.part(part - entries.products().begin())[0]
                                            : Entry();
  }
  Entry sum;
  alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
    sum += productValue(&withFirst(beta, product), factors.subspan(1), alpha - beta) *
           Residue(binomial);
  });
  return sum;
}

template <class Entry>
const ColourTensor<Entry>& EvaluatorOf<Entry>::factorValue(Letters letters, MultiIndex alpha) {
  const auto [entry, isNew] = factors_.try_emplace({letters, alpha});
  Tensor& value = entry->second;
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
template <class Entry>
void EvaluatorOf<Entry>::addDifferentiatedFactor(Matrix& entries, const Factor& factor,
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
template <class Entry>
void EvaluatorOf<Entry>::addPlainFactor(Matrix& entries, const Factor& factor, MultiIndex alpha) {
  if (!factor.isBilinear()) {
    const int colours = jets_.background().colours();
    const bool isColourless = kindOf(factor.letters.front().field()).colour == Colour::Singlet;
    const Residue scale = isColourless ? Residue(colours).inverse() : 1;
    addTraceOfChain(entries, 0, nullptr, factor.chain, alpha, scale);
    return;
  }
  alpha.forEachPart([&](MultiIndex onQuarks, std::int64_t binomial) {
    const MultiIndex onChain = alpha - onQuarks;
    if (factor.chain.empty() && onChain.order() > 0) {
      return; // There is nothing for them to act on.
    }
    addTraceOfChain(entries, 0, &jets_.ofBilinear(factor, onQuarks), factor.chain, onChain,
                    binomial);
  });
}

/// Adds factor · tr(before · ∂ᵅ chain) to `entries`, for each value of the chain's Colour letters.
/// `column` has the digits for the Colour letters that are in `before` already. Null stands for 1.
template <class Entry>
void EvaluatorOf<Entry>::addTraceOfChain(Matrix& entries, int column, const Matrix* before,
                                         Letters chain, MultiIndex alpha, Residue factor) {
  const bool isConstant = countOf(chain, Symbol::Colour) == std::ssize(chain);
  if (isConstant && alpha.order() > 0) {
    return;
  }
  const Matrix& start = before != nullptr ? *before : unit_;
  if (chain.empty()) {
    addTraceTo(entries, column, start, factor);
    return;
  }
  const Letters first = firstMatrix(chain);
  const Letters rest = chain.subspan(first.size());
  const auto goOnWith = [&](const Matrix& next, int digits, MultiIndex onRest, Residue weight) {
    if (rest.empty()) {
      entries.addTraceOfProduct(digits, start, next, weight);
    } else if (before == nullptr) {
      addTraceOfChain(entries, digits, &next, rest, onRest, weight);
    } else {
      const Matrix product = start * next;
      addTraceOfChain(entries, digits, &product, rest, onRest, weight);
    }
  };

  if (first[0].is(Nature::Generator)) {
    for (int a = 0; a < colour_.size(); ++a) {
      goOnWith(colour_.generator(a), column * colour_.size() + a, alpha, factor);
    }
    return;
  }
  const bool isRestConstant = countOf(rest, Symbol::Colour) == std::ssize(rest);
  alpha.forEachPart([&](MultiIndex onFirst, std::int64_t binomial) {
    const MultiIndex onRest = alpha - onFirst;
    if (!isRestConstant || onRest.order() == 0) {
      goOnWith(jets_.of(first, onFirst), column, onRest, factor * binomial);
    }
  });
}

template class EvaluatorOf<Residue>;
template class EvaluatorOf<Lanes>;

} // namespace opbasis::evaluation
