#include "reduction/gluons/sorted_axes.hpp"

namespace opbasis {
namespace {

MultiIndex indicesOn(const Piece& gluon) {
  MultiIndex degree =
      MultiIndex::unit(planes[gluon.value].rho) + MultiIndex::unit(planes[gluon.value].sigma);
  for (DerivativeWord word = gluon.derivatives; !word.empty(); word = word.inner()) {
    if (word.outermost() != DerivativeWord::commutator) {
      degree = degree + MultiIndex::unit(word.outermost());
    }
  }
  return degree;
}

} // namespace

SortedAxes::SortedAxes(const Model& model, FieldExpressions& fields) : fields_(fields) {
  for (const Action& coset : model.group.cosets()) {
    if (coset.conjugates()) {
      continue;
    }
    Turn& turn = turns_.emplace_back();
    turn.target = coset.target();
    for (int mu = 0; mu < 4; ++mu) {
      const PhasedLetter image = transform(model.alphabet, coset, {Symbol::TotalD, mu});
      turn.axes[mu] = image.letter.value;
      turn.phases[mu] = image.phase;
    }
  }
}

MultiIndex SortedAxes::Turn::of(MultiIndex degree) const {
  MultiIndex image;
  for (int mu = 0; mu < 4; ++mu) {
    image = image + MultiIndex::unit(axes[mu], degree[mu]);
  }
  return image;
}

DerivativeWord SortedAxes::Turn::of(DerivativeWord word) const {
  if (word.empty()) {
    return word;
  }
  const int outermost = word.outermost();
  return of(word.inner())
      .under(outermost == DerivativeWord::commutator ? outermost : axes[outermost]);
}

/// The first axis has the lowest bits.
const SortedAxes::Turn& SortedAxes::bestFor(MultiIndex degree) {
  const Turn*& best = best_[degree.bits()];
  if (best == nullptr) {
    best = &*std::ranges::min_element(turns_, {},
                                      [&](const Turn& turn) { return turn.of(degree).bits(); });
  }
  return *best;
}

void SortedAxes::turn(Diagram& diagram, MultiIndex& alpha) {
  if (!diagram.masses.empty()) {
    return; // The group may change them too. They leave a lower dimension to the gluons anyway.
  }
  MultiIndex degree = alpha;
  for (const Piece& piece : diagram.pieces) {
    degree = piece.isField() ? degree + indicesOn(piece) : degree;
  }
  const Turn& turn = bestFor(degree);
  Phase phase = turn.target.inverse();
  for (int mu = 0; mu < 4; ++mu) {
    phase *= Phase::powerOfI(turn.phases[mu].exponent() * degree[mu]);
  }
  for (Piece& piece : diagram.pieces) {
    if (piece.isField()) {
      const int rho = turn.axes[planes[piece.value].rho];
      const int sigma = turn.axes[planes[piece.value].sigma];
      phase *= Phase::minusIf(rho > sigma);
      piece.value = planeOf(rho, sigma);
      piece.derivatives = turn.of(piece.derivatives);
      piece.expression = fields_.of(Field::Gluon, piece.value, piece.derivatives)[0].expression;
    }
  }
  alpha = turn.of(alpha);
  diagram.coefficient *= phase;
}

} // namespace opbasis
