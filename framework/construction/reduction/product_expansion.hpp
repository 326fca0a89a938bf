// From a product of fields to monomials in their Taylor coefficients. The total derivatives ∂ᵅ are
// shared among the fields by the product rule,
//
//     ∂ᵅ (X₁ X₂ …) = Σ_β (α over β) ∂ᵝX₁ · ∂ᵅ⁻ᵝ(X₂ …).
//
// Each ∂ᵝX then becomes a polynomial (taylor.hpp), and the product is multiplied out.
#pragma once

#include "reduction/derivative_relations.hpp"
#include "reduction/taylor.hpp"

namespace opbasis {

/// The total derivatives of a term.
MultiIndex totalDerivativeOf(const Term& term);

/// It calls `visit(monomial, coefficient)` for each monomial, which is not yet canonical. One for
/// each thread.
template <class Scalar>
class ProductExpansion {
public:
  ProductExpansion(const Model& model, Dictionary& dictionary,
                   Fluctuations fluctuations = Fluctuations::None, Truncation truncation = {})
      : alphabet_(model.alphabet), dictionary_(dictionary), truncation_(std::move(truncation)),
        fields_(model), taylor_(model, fields_, fluctuations, truncation_.mostSpareStrengths()) {}

  const Truncation& truncation() const { return truncation_; }
  /// For writeOut, which numbers the fields of a diagram in it.
  FieldExpressions& fields() { return fields_; }

  /// coefficient · ∂ᵅ of the diagram's fields and masses. Without fields it gives nothing.
  template <class Visit>
  void expand(const Diagram& diagram, MultiIndex alpha, const Scalar& coefficient, Visit visit) {
    taylor_.trim();
    layOut(diagram);
    spareStrengths_ = truncation_.spareStrengths(diagram.content(alphabet_));
    if (!slots_.empty()) {
      shareDerivatives(0, alpha, coefficient, visit);
    }
  }

  template <class Visit>
  void expand(const DerivativeRelation& relation, Visit visit) {
    taylor_.trim();
    const std::vector<std::size_t> places = layOut(relation.monomial);
    spareStrengths_ = Truncation::unlimited;
    for (Slot& slot : slots_) {
      slot.expansion = &taylor_.of(slot.expression, {});
    }
    if (!relation.eigenvalue.isZero()) {
      multiplyOut(0, Scalar(-relation.eigenvalue), visit);
    }
    for (std::size_t k = 0; k < slots_.size(); ++k) {
      if (places[k] >= relation.begin && places[k] < relation.end) {
        const Polynomial<Scalar>* const plain = slots_[k].expansion;
        slots_[k].expansion = &taylor_.of(slots_[k].expression, MultiIndex::unit(relation.mu));
        multiplyOut(0, 1, visit);
        slots_[k].expansion = plain;
      }
    }
  }

private:
  /// A field, and the atoms that follow it whatever it expands to.
  struct Slot {
    std::uint32_t expression = 0;
    Monomial following;
    const Polynomial<Scalar>* expansion = nullptr;
  };

  void layOut(const Diagram& diagram);
  /// With covariant derivatives for partial ones. Returns where the atom of each slot stands.
  std::vector<std::size_t> layOut(const Monomial& canonical);

  /// A gauge-invariant product obeys the product rule with plain partial derivatives.
  template <class Visit>
  void shareDerivatives(std::size_t slot, MultiIndex alpha, const Scalar& coefficient,
                        Visit& visit) {
    const std::uint32_t expression = slots_[slot].expression;
    if (slot + 1 == slots_.size()) {
      slots_[slot].expansion = &taylor_.of(expression, alpha);
      multiplyOut(0, coefficient, visit);
      return;
    }
    alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
      slots_[slot].expansion = &taylor_.of(expression, beta);
      shareDerivatives(slot + 1, alpha - beta, coefficient * Scalar(binomial), visit);
    });
  }

  template <class Visit>
  void multiplyOut(std::size_t slot, const Scalar& coefficient, Visit& visit) {
    if (slot == slots_.size()) {
      visit(monomial_, coefficient);
      return;
    }
    const std::size_t size = monomial_.size();
    const Polynomial<Scalar>& expansion = *slots_[slot].expansion;
    for (std::size_t k = 0; k < expansion.summands.size(); ++k) {
      const std::span<const Atom> product = expansion.product(k);
      const int gained = static_cast<int>(product.size()) - 1;
      if (gained > spareStrengths_) {
        continue;
      }
      for (const Atom atom : product) {
        monomial_.push_back(atom);
      }
      for (const Atom atom : slots_[slot].following) {
        monomial_.push_back(atom);
      }
      spareStrengths_ -= gained;
      multiplyOut(slot + 1, coefficient * expansion.summands[k].coefficient, visit);
      spareStrengths_ += gained;
      monomial_.resize(size);
    }
  }

  const Alphabet& alphabet_;
  Dictionary& dictionary_;
  Truncation truncation_;
  FieldExpressions fields_;
  TaylorExpansions<Scalar> taylor_;
  std::vector<Slot> slots_;
  Monomial monomial_;
  /// How many more field strengths it may gain.
  int spareStrengths_ = 0;
};

} // namespace opbasis
