#include "numbers/solving/lifting.hpp"

#include "numbers/solving/digits.hpp"
#include "support/parallel.hpp"
#include "support/stopping.hpp"

namespace opbasis {
namespace {

Coefficients asWholeNumbers(const std::vector<Residue>& digits) {
  Coefficients numbers;
  for (std::size_t k = 0; k < digits.size(); ++k) {
    if (!digits[k].isZero()) {
      numbers.emplace_hint(numbers.end(), k, std::int64_t{digits[k].value()});
    }
  }
  return numbers;
}

} // namespace

LiftingSolver::LiftingSolver(std::vector<SparseVector<Residue>> vectors, ExactVectorAt exactAt)
    : exactAt_(std::move(exactAt)), exact_(vectors.size()), modular_(std::move(vectors)) {}

SparseVector<Number> LiftingSolver::leftOf(const SparseVector<Number>& b, const Coefficients& x) {
  std::vector<std::size_t> missing;
  for (const auto& [position, factor] : x) {
    if (!exact_[position]) {
      missing.push_back(position);
    }
  }
  parallelFor(missing.size(), [&](std::size_t k) { exact_[missing[k]] = exactAt_(missing[k]); });

  Accumulator<Number> left;
  left.addMultiple(b, 1);
  for (const auto& [position, factor] : x) {
    stopIfAsked();
    left.addMultiple(exact_[position].value(), -factor);
  }
  return left.take();
}

std::optional<Coefficients> LiftingSolver::solve(const SparseVector<Number>& b) {
  const Number inverseOfBase = Digits::base().inverse();
  Digits digits;
  SparseVector<Number> rest = b;
  while (true) {
    const std::optional<std::vector<Residue>> next = modular_.solve(Digits::firstOf(rest));
    if (!next) {
      return std::nullopt;
    }
    digits.append(*next);
    if (std::optional<Coefficients> x = digits.guess(); x && leftOf(b, *x).empty()) {
      return x;
    }
    rest = leftOf(rest, asWholeNumbers(*next));
    for (Entry<Number>& entry : rest) {
      entry.value *= inverseOfBase;
    }
  }
}

} // namespace opbasis
