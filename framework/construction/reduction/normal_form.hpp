// The normal form of an operator, in which operators can be compared coefficient by coefficient.
//
// A term is a product of fields X₁ … Xₙ, each with its covariant derivatives, under total
// derivatives ∂ᵅ. It is brought to its normal form in four steps:
//
//   1. The equations of motion and the colour generators are written out (diagram.hpp).
//   2. The total derivatives are shared among the fields by the product rule.
//   3. Each field becomes a polynomial in Taylor coefficients, and the product is multiplied out
//      (product_expansion.hpp). No commutator [D, D] = F is left to apply.
//   4. Each monomial is replaced by its orbit under the group, with a phase (columns.hpp).
//
// The monomials are independent, but for the identities of identities.hpp.
#pragma once

#include "reduction/columns.hpp"
#include "reduction/identities.hpp"
#include "reduction/product_expansion.hpp"

namespace opbasis {

/// Maps terms, projected on the model's target, to vectors over Residue or Number. Up to the
/// identities among the columns, equal operators get equal vectors. One for each thread.
template <class Scalar>
class NormalForm {
public:
  explicit NormalForm(Columns& columns, const Truncation& truncation = {})
      : columns_(columns), finder_(columns),
        expansion_(columns.model(), columns.dictionary(), Fluctuations::None, truncation) {}

  ColumnFinder& finder() { return finder_; }

  /// `commutators` is as in writeOut.
  SparseVector<Scalar> of(const Operator& op, bool commutators = false);
  SparseVector<Scalar> of(const Identity& identity);
  SparseVector<Scalar> of(const DerivativeRelation& relation);

private:
  struct Pending {
    Monomial canonical;
    std::uint32_t hash = 0;
    Scalar coefficient;
  };

  void add(const Term& term, const Number& coefficient, bool commutators);
  void addMonomial(const Monomial& monomial, const Scalar& coefficient);
  auto monomialAdder() {
    return [this](const Monomial& monomial, const Scalar& value) { addMonomial(monomial, value); };
  }
  void lookUpPending();
  SparseVector<Scalar> take();

  Columns& columns_;
  ColumnFinder finder_;
  ProductExpansion<Scalar> expansion_;
  Accumulator<Scalar> sum_;
  /// Monomials wait here for their columns, because looking up many at once is faster.
  std::array<Pending, 32> pending_;
  std::size_t pendingCount_ = 0;
};

} // namespace opbasis
