#include "reduction/normal_form.hpp"

#include "numbers/residue.hpp"
#include "support/stopping.hpp"

namespace opbasis {

template <class Scalar>
SparseVector<Scalar> NormalForm<Scalar>::of(const Operator& op, bool commutators) {
  for (const auto& [term, coefficient] : columns_.termsToExpand(op)) {
    add(term, coefficient, commutators);
  }
  return take();
}

template <class Scalar>
SparseVector<Scalar> NormalForm<Scalar>::of(const Identity& identity) {
  for (const auto& [monomial, coefficient] : identity) {
    addMonomial(monomial, Scalar(coefficient));
  }
  return take();
}

template <class Scalar>
SparseVector<Scalar> NormalForm<Scalar>::of(const DerivativeRelation& relation) {
  expansion_.expand(relation, monomialAdder());
  return take();
}

template <class Scalar>
void NormalForm<Scalar>::add(const Term& term, const Number& coefficient, bool commutators) {
  stopIfAsked();
  const MultiIndex alpha = totalDerivativeOf(term);
  for (const Diagram& diagram : writeOut(columns_.model(), expansion_.fields(), term, commutators,
                                         expansion_.truncation())) {
    expansion_.expand(diagram, alpha, Scalar(coefficient * diagram.coefficient), monomialAdder());
  }
}

template <class Scalar>
void NormalForm<Scalar>::addMonomial(const Monomial& monomial, const Scalar& coefficient) {
  Pending& next = pending_[pendingCount_];
  if (canonicalise(monomial, next.canonical)) {
    next.hash = MonomialIndex::hash(next.canonical);
    next.coefficient = coefficient;
    finder_.index().prefetchSlot(next.hash);
    if (++pendingCount_ == pending_.size()) {
      lookUpPending();
    }
  }
}

template <class Scalar>
void NormalForm<Scalar>::lookUpPending() {
  const std::span waiting(pending_.data(), std::exchange(pendingCount_, 0));
  for (const Pending& each : waiting) {
    finder_.index().prefetchKey(each.hash);
  }
  for (const Pending& each : waiting) {
    if (const Coordinate coordinate = finder_.find(each.canonical, each.hash);
        !coordinate.vanishes) {
      sum_.add(coordinate.column, each.coefficient * Scalar(coordinate.phase));
    }
  }
}

template <class Scalar>
SparseVector<Scalar> NormalForm<Scalar>::take() {
  lookUpPending();
  return sum_.take();
}

template class NormalForm<Residue>;
template class NormalForm<Number>;

} // namespace opbasis
