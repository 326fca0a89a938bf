#include "reduction/product_expansion.hpp"

#include "numbers/residue.hpp"

namespace opbasis {

MultiIndex totalDerivativeOf(const Term& term) {
  MultiIndex alpha;
  for (const Letter derivative : totalDerivatives(term)) {
    alpha = alpha + MultiIndex::unit(derivative.value);
  }
  return alpha;
}

template <class Scalar>
void ProductExpansion<Scalar>::layOut(const Diagram& diagram) {
  slots_.clear();
  monomial_.clear();
  for (const MassFactor& mass : diagram.masses) {
    monomial_.push_back(dictionary_.atom(mass));
  }
  const auto addSlot = [&](const Piece& piece) {
    slots_.emplace_back().expression = piece.expression;
    if (piece.field == Field::Quark) {
      slots_.back().following.push_back(dictionary_.atom(diagram.bilinears[piece.value]));
    }
  };
  diagram.forEachField(addSlot,
                       [&] { slots_.back().following.emplace_back(Atom::Kind::EndOfTrace); });
}

template <class Scalar>
std::vector<std::size_t> ProductExpansion<Scalar>::layOut(const Monomial& canonical) {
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
      value = dictionary_.middle(canonical[k + 1]).quark;
    } else if (atom.kind() == Atom::Kind::Antiquark) {
      value = dictionary_.middle(canonical[k - 1]).antiquark;
    }
    slots_.emplace_back().expression = fields_.of(atom.field(), value, word)[0].expression;
    places.push_back(k);
  }
  return places;
}

template class ProductExpansion<Residue>;
template class ProductExpansion<Number>;

} // namespace opbasis
