#include "hadrons/hadron_operator.hpp"

#include "numbers/sum_of_terms.hpp"

#include <algorithm>

namespace opbasis {
namespace {

std::int64_t weightOfRepeats(const HadronProblem& problem, const HadronTerm& term) {
  std::int64_t weight = 1;
  for (std::size_t k = 0; k < term.size(); ++k) {
    std::int64_t repeats = 1;
    for (std::size_t earlier = 0; earlier < k; ++earlier) {
      repeats += problem.kinds[earlier] == problem.kinds[k] && term[earlier] == term[k] ? 1 : 0;
    }
    weight *= repeats;
  }
  return weight;
}

} // namespace

bool comesBefore(const HadronFactor& a, const HadronFactor& b) {
  return std::tie(b.momentum, b.twiceI3, a.row) < std::tie(a.momentum, a.twiceI3, b.row);
}

bool HadronOperator::TermOrder::operator()(const HadronTerm& a, const HadronTerm& b) const {
  return std::ranges::lexicographical_compare(a, b, comesBefore);
}

void HadronOperator::add(HadronTerm term, const Number& coefficient) {
  addToSum(terms_, std::move(term), coefficient);
}

void HadronOperator::add(const HadronOperator& other, const Number& factor) {
  for (const auto& [term, coefficient] : other) {
    add(term, coefficient * factor);
  }
}

/// Exchanging two fermions gives a sign, whatever stands between them.
void HadronOperator::addInOrder(const HadronProblem& problem, HadronTerm term, Number coefficient) {
  for (std::size_t i = 0; i < term.size(); ++i) {
    const bool isFermion = problem.particleAt(i).isFermion;
    for (std::size_t j = i + 1; j < term.size(); ++j) {
      if (problem.kinds[i] != problem.kinds[j]) {
        continue;
      }
      if (isFermion && term[i] == term[j]) {
        return;
      }
      if (comesBefore(term[j], term[i])) {
        std::swap(term[i], term[j]);
        coefficient = isFermion ? -coefficient : coefficient;
      }
    }
  }
  add(std::move(term), coefficient);
}

HadronOperator HadronOperator::times(const Number& factor) const {
  HadronOperator product;
  product.add(*this, factor);
  return product;
}

Number HadronOperator::coefficient(const HadronTerm& term) const {
  const auto found = terms_.find(term);
  return found == terms_.end() ? Number() : found->second;
}

Number scalarProduct(const HadronProblem& problem, const HadronOperator& a,
                     const HadronOperator& b) {
  Number sum;
  for (const auto& [term, coefficient] : a) {
    if (const Number other = b.coefficient(term); !other.isZero()) {
      sum += coefficient.conjugate() * other * weightOfRepeats(problem, term);
    }
  }
  return sum;
}

} // namespace opbasis
