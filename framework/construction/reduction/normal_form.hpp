// The normal form of an operator, in which operators can be compared coefficient by coefficient.
//
// A term is a product of fields X₁ … Xₙ, each with its covariant derivatives, under total
// derivatives ∂ᵅ. It is brought to its normal form in four steps:
//
//   1. The equations of motion and the colour generators are written out (diagram.hpp).
//   2. The total derivatives are shared among the fields by the product rule,
//
//          ∂ᵅ (X₁ X₂ …) = Σ_β (α over β) ∂ᵝX₁ · ∂ᵅ⁻ᵝ(X₂ …).
//
//   3. Each ∂ᵝX becomes a polynomial in the Taylor coefficients of the fields (taylor.hpp), and the
//      product is multiplied out. No commutator [D, D] = F is left to apply.
//   4. Each monomial is replaced by its orbit under the group, with a phase (columns.hpp).
//
// The monomials are independent, but for the identities of identities.hpp.
#pragma once

#include "reduction/columns.hpp"
#include "reduction/derivative_relations.hpp"
#include "reduction/identities.hpp"
#include "reduction/taylor.hpp"

namespace opbasis {

/// Maps terms, projected on the model's target, to vectors over Residue or Number. Up to the
/// identities among the columns, equal operators get equal vectors. One for each thread.
template <class Scalar>
class NormalForm {
public:
  explicit NormalForm(Columns& columns)
      : columns_(columns), finder_(columns), fields_(columns.model()),
        taylor_(columns.model(), fields_) {}

  /// `commutators` is as in writeOut.
  SparseVector<Scalar> of(const Operator& op, bool commutators = false);
  SparseVector<Scalar> of(const Identity& identity);
  SparseVector<Scalar> of(const DerivativeRelation& relation);

private:
  /// A field, and the atoms that follow it whatever it expands to.
  struct Slot {
    std::uint32_t expression = 0;
    Monomial following;
    const Polynomial<Scalar>* expansion = nullptr;
  };

  struct Pending {
    Monomial canonical;
    std::uint32_t hash = 0;
    Scalar coefficient;
  };

  void add(const Term& term, const Number& coefficient, bool commutators);
  void layOut(const Diagram& diagram);
  /// With covariant derivatives for partial ones. Returns where the atom of each slot stands.
  std::vector<std::size_t> layOut(const Monomial& canonical);
  void shareDerivatives(std::size_t slot, MultiIndex alpha, const Scalar& coefficient);
  void multiplyOut(std::size_t slot, const Scalar& coefficient);
  void addMonomial(const Monomial& monomial, const Scalar& coefficient);
  void lookUpPending();
  SparseVector<Scalar> take();

  Columns& columns_;
  ColumnFinder finder_;
  FieldExpressions fields_;
  TaylorExpansions<Scalar> taylor_;
  Accumulator<Scalar> sum_;
  std::vector<Slot> slots_;
  Monomial monomial_;
  /// Monomials wait here for their columns, because looking up many at once is faster.
  std::array<Pending, 32> pending_;
  std::size_t pendingCount_ = 0;
};

} // namespace opbasis
