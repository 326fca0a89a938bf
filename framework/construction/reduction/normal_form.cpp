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
  taylor_.trim();
  const std::vector<std::size_t> places = layOut(relation.monomial);
  for (Slot& slot : slots_) {
    slot.expansion = &taylor_.of(slot.expression, {});
  }
  if (!relation.eigenvalue.isZero()) {
    multiplyOut(0, Scalar(-relation.eigenvalue));
  }
  for (std::size_t k = 0; k < slots_.size(); ++k) {
    if (places[k] >= relation.begin && places[k] < relation.end) {
      const Polynomial<Scalar>* const plain = slots_[k].expansion;
      slots_[k].expansion = &taylor_.of(slots_[k].expression, MultiIndex::unit(relation.mu));
      multiplyOut(0, 1);
      slots_[k].expansion = plain;
    }
  }
  return take();
}

template <class Scalar>
std::vector<std::size_t> NormalForm<Scalar>::layOut(const Monomial& canonical) {
  slots_.clear();
  monomial_.clear();
  std::vector<std::size_t> places;
  for (std::size_t k = 0; k < canonical.size(); ++k) {
    const Atom atom = canonical[k];
    if (!atom.isField()) {
      slots_.back().following.push_back(atom);
      continue;
    }
    DerivativeWord word;
    for (int mu = 0; mu < 4; ++mu) {
      for (int n = 0; n < atom.derivatives()[mu]; ++n) {
        word = word.under(mu);
      }
    }
    int value = atom.plane();
    // The flavours of a bilinear stand in its middle, which lies between its two spinors.
    if (atom.kind() == Atom::Kind::Quark) {
      value = columns_.dictionary().middle(canonical[k + 1]).quark;
    } else if (atom.kind() == Atom::Kind::Antiquark) {
      value = columns_.dictionary().middle(canonical[k - 1]).antiquark;
    }
    slots_.emplace_back().expression = fields_.of(atom.field(), value, word)[0].expression;
    places.push_back(k);
  }
  return places;
}

template <class Scalar>
void NormalForm<Scalar>::add(const Term& term, const Number& coefficient, bool commutators) {
  stopIfAsked();
  MultiIndex alpha;
  for (const Letter derivative : totalDerivatives(term)) {
    alpha = alpha + MultiIndex::unit(derivative.value);
  }
  for (const Diagram& diagram : writeOut(columns_.model(), fields_, term, commutators)) {
    taylor_.trim();
    layOut(diagram);
    if (!slots_.empty()) {
      shareDerivatives(0, alpha, Scalar(coefficient * diagram.coefficient));
    }
  }
}

template <class Scalar>
void NormalForm<Scalar>::layOut(const Diagram& diagram) {
  Dictionary& dictionary = columns_.dictionary();
  slots_.clear();
  monomial_.clear();
  for (const MassFactor& mass : diagram.masses) {
    monomial_.push_back(dictionary.atom(mass));
  }
  std::vector<bool> done(diagram.pieces.size());
  for (std::size_t start = 0; start < done.size(); ++start) {
    if (done[start] || !diagram.pieces[start].isField()) {
      continue;
    }
    for (std::size_t k = start; !done[k]; k = diagram.pieces[k].next) {
      done[k] = true;
      const Piece& piece = diagram.pieces[k];
      if (piece.isField()) {
        slots_.emplace_back().expression = piece.expression;
      }
      if (piece.field == Field::Quark) {
        slots_.back().following.push_back(dictionary.atom(diagram.bilinears[piece.value]));
      }
    }
    slots_.back().following.emplace_back(Atom::Kind::EndOfTrace);
  }
}

/// A gauge-invariant product obeys the product rule with plain partial derivatives.
template <class Scalar>
void NormalForm<Scalar>::shareDerivatives(std::size_t slot, MultiIndex alpha,
                                          const Scalar& coefficient) {
  const std::uint32_t expression = slots_[slot].expression;
  if (slot + 1 == slots_.size()) {
    slots_[slot].expansion = &taylor_.of(expression, alpha);
    multiplyOut(0, coefficient);
    return;
  }
  alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
    slots_[slot].expansion = &taylor_.of(expression, beta);
    shareDerivatives(slot + 1, alpha - beta, coefficient * Scalar(binomial));
  });
}

template <class Scalar>
void NormalForm<Scalar>::multiplyOut(std::size_t slot, const Scalar& coefficient) {
  if (slot == slots_.size()) {
    addMonomial(monomial_, coefficient);
    return;
  }
  const std::size_t size = monomial_.size();
  const Polynomial<Scalar>& expansion = *slots_[slot].expansion;
  for (std::size_t k = 0; k < expansion.summands.size(); ++k) {
    for (const Atom atom : expansion.product(k)) {
      monomial_.push_back(atom);
    }
    for (const Atom atom : slots_[slot].following) {
      monomial_.push_back(atom);
    }
    multiplyOut(slot + 1, coefficient * expansion.summands[k].coefficient);
    monomial_.resize(size);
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
