#include "model/by_parts.hpp"

namespace opbasis {
namespace {

void addActingToTheRight(const Alphabet& alphabet, const Problem& problem, const Term& term,
                         const Number& coefficient, Operator& sum) {
  const std::vector<Factor> factors = factorsOf(term);
  const auto bilinear = std::ranges::find_if(factors, &Factor::isBilinear);
  const bool canMove = bilinear != factors.end() && factorsWithFields(term) == 1 &&
                       isNeutral(alphabet, *bilinear) && !bilinear->left.empty() &&
                       bilinear->left.back().is(Symbol::LeftD) &&
                       problem.dropsDerivative(bilinear->left.back().value);
  if (!canMove) {
    sum.add(term, coefficient);
    return;
  }
  const Letter& outermost = bilinear->left.back();
  for (const DerivativePlace& place : derivativePlaces(*bilinear)) {
    if (place.derivative == Symbol::LeftD) {
      continue;
    }
    Term moved = term;
    moved.emplace(moved.begin() + (place.before - term.data()), place.derivative, outermost.value);
    moved.erase(moved.begin() + (&outermost - term.data()));
    addActingToTheRight(alphabet, problem, moved, -coefficient, sum);
  }
}

} // namespace

Operator actingToTheRight(const Alphabet& alphabet, const Problem& problem, const Operator& op) {
  Operator sum;
  for (const auto& [term, coefficient] : op) {
    addActingToTheRight(alphabet, problem, term, coefficient, sum);
  }
  return sum;
}

} // namespace opbasis
