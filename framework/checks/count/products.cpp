#include "count/products.hpp"

#include <algorithm>

namespace opbasis::count {
namespace {

/// Adds `more` to `uses`, and says whether that stays within the limits.
bool addUses(std::vector<int>& uses, const std::vector<int>& more, const std::vector<int>& limits) {
  for (std::size_t thing = 0; thing < more.size(); ++thing) {
    uses[thing] += more[thing];
    if (uses[thing] > limits[thing]) {
      return false;
    }
  }
  return true;
}

/// Appends y xⁿ / n! for n = 1, 2, …, where y is the term at `position`.
void appendPowers(std::vector<Summand>& terms, std::size_t position, const Summand& x,
                  const std::vector<int>& limits, int order) {
  for (int n = 1;; ++n) {
    const Summand& previous = terms[position];
    if (previous.series.lowestPower() + x.series.lowestPower() > order) {
      return;
    }
    std::vector<int> uses = previous.uses;
    if (!addUses(uses, x.uses, limits)) {
      return;
    }
    Summand next{previous.series * x.series * Number(Rational(1, n)),
                 productOf(previous.traces, x.traces), std::move(uses)};
    position = terms.size();
    terms.push_back(std::move(next));
  }
}

} // namespace

Number weightInLogarithm(Statistics statistics, int k) {
  const bool negative = statistics == Statistics::Fermi && k % 2 == 0;
  return Rational(negative ? -1 : 1, k);
}

Series bosonicLogarithmTerm(const Series& traceOfPower, int k) {
  return traceOfPower.stretched(k) * weightInLogarithm(Statistics::Bose, k);
}

Traces productOf(const Traces& a, const Traces& b) {
  Traces product(a.size() + b.size());
  const auto endOfA = std::copy(a.begin(), a.end(), product.begin());
  std::copy(b.begin(), b.end(), endOfA);
  return product;
}

std::vector<Summand> exponential(const std::vector<Summand>& logarithm,
                                 const std::vector<int>& limits, int order) {
  std::vector<Summand> terms;
  terms.push_back({Series::one(order), {}, std::vector<int>(limits.size())});
  for (const Summand& x : logarithm) {
    const std::size_t termsWithoutX = terms.size();
    for (std::size_t position = 0; position < termsWithoutX; ++position) {
      appendPowers(terms, position, x, limits, order);
    }
  }
  return terms;
}

std::vector<Summand> TracePolynomial::summands() const {
  std::vector<Summand> summands;
  summands.reserve(terms_.size());
  for (const auto& [traces, series] : terms_) {
    summands.push_back({series, traces});
  }
  return summands;
}

void TracePolynomial::add(Traces traces, const Series& series) {
  if (series.isZero()) {
    return;
  }
  std::sort(traces.begin(), traces.end());
  const auto term = terms_.try_emplace(std::move(traces), series.order()).first;
  term->second += series;
}

void TracePolynomial::addProduct(const TracePolynomial& a, const TracePolynomial& b) {
  for (const auto& [tracesOfA, seriesOfA] : a.terms_) {
    for (const auto& [tracesOfB, seriesOfB] : b.terms_) {
      add(productOf(tracesOfA, tracesOfB), seriesOfA * seriesOfB);
    }
  }
}

} // namespace opbasis::count
