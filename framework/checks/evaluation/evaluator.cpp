#include "evaluation/evaluator.hpp"

#include "support/text.hpp"

namespace opbasis::evaluation {
namespace {

int power(std::size_t base, std::size_t exponent) {
  return exponent == 0 ? 1 : static_cast<int>(base) * power(base, exponent - 1);
}

} // namespace

Evaluator::Evaluator(const Background& background, bool onShell)
    : jets_(background, onShell), onShell_(onShell) {
  const int n = background.colours();
  for (int i = 0; i < n; ++i) {
    for (int j = i == 0 ? 1 : 0; j < n; ++j) {
      const std::span<Residue> entries = generators_.emplace_back(n, n).partFor(0);
      for (int k = 0; k < i && i == j; ++k) {
        entries[k * n + k] = 1;
      }
      entries[i * n + j] = 1;
      entries[j * n + i] = i == j ? -i : i < j ? 1 : -1;
      const int traceOfSquare = i == j ? i * (i + 1) : i < j ? 2 : -2;
      weights_.push_back((Residue(-2) * traceOfSquare).inverse());
    }
  }
}

Residue Evaluator::operator()(const Operator& op) {
  const int pairs = jets_.background().quarkPairs();
  const Tensor one{{}, identity(1)};
  Residue sum;
  for (const auto& [term, coefficient] : op) {
    const int bilinears = countOf(term, Symbol::Quark);
    const int currents = countOf(term, Symbol::DF) + countOf(term, Symbol::PhotonDF);
    if (bilinears > pairs || (!onShell_ && bilinears + currents < pairs)) {
      continue;
    }
    MultiIndex alpha;
    for (const Letter derivative : totalDerivatives(term)) {
      alpha = alpha + MultiIndex::unit(derivative.value);
    }
    Residue weight(coefficient);
    std::vector<Factor> factors = factorsOf(term);
    std::erase_if(factors, [&](const Factor& factor) {
      const bool isMass = factor.head() == Symbol::MassTrace;
      weight *= isMass ? jets_.blocks().massTrace(factor.blocks) : 1;
      return isMass;
    });
    addProduct(factors, alpha, one, weight, sum);
  }
  return sum;
}

void Evaluator::addProduct(std::span<const Factor> factors, MultiIndex alpha, const Tensor& before,
                           Residue weight, Residue& sum) {
  if (factors.size() == 1) {
    const unsigned all = (1U << (2 * jets_.background().quarkPairs())) - 1;
    sum += weight * contract(before, factorValue(factors[0].letters, alpha)).values.partFor(all)[0];
    return;
  }
  alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
    addProduct(factors.subspan(1), alpha - beta,
               contract(before, factorValue(factors[0].letters, beta)), weight * binomial, sum);
  });
}

const Evaluator::Tensor& Evaluator::factorValue(Letters letters, MultiIndex alpha) {
  const auto [entry, isNew] =
      factors_.try_emplace({Term(letters.begin(), letters.end()), alpha.bits()});
  Tensor& value = entry->second;
  if (!isNew) {
    return value;
  }
  const Factor factor(letters);
  for (const Letter letter : factor.chain) {
    if (letter.is(Symbol::Colour)) {
      value.labels.push_back(letter.value);
    }
  }
  value.values = SuperMatrix(1, power(generators_.size(), value.labels.size()));
  const int colours = jets_.background().colours();
  if (!factor.derivatives.empty()) {
    addDerivative(factor, alpha, value);
  } else if (factor.isBilinear()) {
    alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
      if (!factor.chain.empty() || beta.bits() == alpha.bits()) {
        addChain(factor.chain, alpha - beta, jets_.ofBilinear(factor, beta).times(binomial), 0,
                 value.values);
      }
    });
  } else {
    const Residue scale = factor.head() == Symbol::Photon ? Residue(colours).inverse() : 1;
    addChain(factor.chain, alpha, identity(colours).times(scale), 0, value.values);
  }
  return value;
}

/// On a gauge-invariant factor the derivative is a plain one. On any other it is D on each field.
void Evaluator::addDerivative(const Factor& factor, MultiIndex alpha, Tensor& value) {
  const int mu = factor.derivatives.back().value;
  Term rest(factor.letters.begin(), factor.letters.end());
  rest.erase(rest.begin() + std::ssize(factor.derivatives));
  if (isNeutral(jets_.background().model().alphabet, factor)) {
    value.values = factorValue(rest, alpha + MultiIndex::unit(mu)).values;
    return;
  }
  const auto addWith = [&](const Letter* place, Symbol derivative) {
    Term changed = rest;
    changed.emplace(changed.begin() + (place - rest.data()), derivative, mu);
    value.values.add(factorValue(changed, alpha).values, 1);
  };
  const Factor inner(rest);
  if (inner.isBilinear()) {
    addWith(inner.blocks.data(), Symbol::LeftD);
    addWith(inner.right.data(), Symbol::RightD);
  }
  for (std::size_t k = 0; k < inner.chain.size(); ++k) {
    if (!inner.chain[k].is(Symbol::Colour) &&
        (k == 0 || !inner.chain[k - 1].is(Symbol::AdjointD))) {
      addWith(&inner.chain[k], Symbol::AdjointD);
    }
  }
}

/// Adds tr(before · ∂ᵅ chain) for each value of the chain's Colour letters.
void Evaluator::addChain(Letters chain, MultiIndex alpha, const SuperMatrix& before, int index,
                         SuperMatrix& values) {
  if (alpha.bits() != 0 && countOf(chain, Symbol::Colour) == std::ssize(chain)) {
    return;
  }
  if (chain.empty()) {
    for (std::size_t k = 0; k < before.products().size(); ++k) {
      Residue& entry = values.partFor(before.products()[k])[index];
      for (int i = 0; i < before.rows(); ++i) {
        entry += before.part(k)[i * before.rows() + i];
      }
    }
  } else if (chain[0].is(Symbol::Colour)) {
    const auto count = static_cast<int>(generators_.size());
    for (int a = 0; a < count; ++a) {
      addChain(chain.subspan(1), alpha,
               chain.size() == 1 ? generators_[a] * before : before * generators_[a],
               index * count + a, values);
    }
  } else {
    const auto field =
        std::find_if(chain.begin(), chain.end(), [](Letter l) { return !l.is(Symbol::AdjointD); });
    const Letters word(chain.begin(), field + 1);
    alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
      if (word.size() < chain.size() || beta.bits() == alpha.bits()) {
        SuperMatrix product(before.rows(), before.rows());
        product.addProduct(before, jets_.of(word, beta), binomial);
        addChain(chain.subspan(word.size()), alpha - beta, product, index, values);
      }
    });
  }
}

/// The product, summed over each label that occurs twice.
Evaluator::Tensor Evaluator::contract(const Tensor& a, const Tensor& b) const {
  std::vector<int> all = a.labels;
  all.insert(all.end(), b.labels.begin(), b.labels.end());
  Tensor result;
  std::vector<int> summed;
  for (const int label : all) {
    if (!contains(summed, label)) {
      (std::count(all.begin(), all.end(), label) == 1 ? result.labels : summed).push_back(label);
    }
  }
  const auto count = static_cast<int>(generators_.size());
  struct Summand {
    int ofA, ofB, ofResult;
    Residue weight;
  };
  std::vector<Summand> summands{{0, 0, 0, 1}};
  const auto stride = [count](const std::vector<int>& labels, int label) {
    int sum = 0;
    for (const int each : labels) {
      sum = sum * count + (each == label ? 1 : 0);
    }
    return sum;
  };
  for (int label = 0; label < mostColourPairs; ++label) {
    if (!contains(all, label)) {
      continue;
    }
    const Summand step{
        stride(a.labels, label), stride(b.labels, label), stride(result.labels, label), {}};
    const bool isSummed = contains(summed, label);
    std::vector<Summand> longer;
    longer.reserve(summands.size() * count);
    for (const Summand& s : summands) {
      for (int g = 0; g < count; ++g) {
        longer.push_back({s.ofA + g * step.ofA, s.ofB + g * step.ofB,
                          s.ofResult + g * step.ofResult,
                          isSummed ? s.weight * weights_[g] : s.weight});
      }
    }
    summands = std::move(longer);
  }
  result.values = SuperMatrix(1, power(count, result.labels.size()));
  for (std::size_t x = 0; x < a.values.products().size(); ++x) {
    for (std::size_t y = 0; y < b.values.products().size(); ++y) {
      const unsigned left = a.values.products()[x];
      const unsigned right = b.values.products()[y];
      if ((left & right) == 0) {
        const std::span<Residue> entries = result.values.partFor(left | right);
        const Residue sign = reorderingSign(left, right);
        for (const Summand& s : summands) {
          entries[s.ofResult] +=
              sign * s.weight * a.values.part(x)[s.ofA] * b.values.part(y)[s.ofB];
        }
      }
    }
  }
  return result;
}

} // namespace opbasis::evaluation
