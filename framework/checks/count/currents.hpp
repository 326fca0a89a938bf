// The conserved currents Jμ = ψ̄ γμ X ψ of one pair of flavours.
//
// X is a combination of products of Blocks, whose Dirac matrix is 1 or γ5. Let 𝓜ₐ and 𝓜_b be the
// mass terms of the antiquark and the quark, so that ψ̄ D̸← = ψ̄ 𝓜ₐ and D̸ψ = −𝓜_b ψ on shell. Then
//
//     ∂μJμ = ψ̄ (𝓜ₐ X ∓ X 𝓜_b) ψ,        with − for the Dirac matrix 1 and + for γ5.
//
// If the two flavours differ in mass, M stands for M + dM in 𝓜ₐ and for M − dM in 𝓜_b.
//
// The conserved X are the kernel of this linear map. Going through all products X₁, X₂, … in turn,
// each Xᵢ whose divergence depends on those of earlier ones gives one vector of a basis,
//
//     Kᵢ = Xᵢ − Σⱼ cᵢⱼ Xⱼ,
//
// where the Xⱼ have independent divergences. So Xᵢ occurs in no other K, and the trace of an
// element g on the kernel is the sum over i of the coefficient of Xᵢ in gKᵢ.
#pragma once

#include "count/element.hpp"

namespace opbasis::count {

class ConservedCurrents {
public:
  /// Those whose divergence has at most this dimension, in units. It refers to the model.
  ConservedCurrents(const Model& model, FlavourPair pair, int order);

  FlavourPair pair() const { return pair_; }
  /// The trace on the ∂μJμ, taken as if they did not vanish.
  Series traceOnDivergences(const Element& g) const;

  /// The same for those whose antiquark and quark have these chiralities, where 0 stands for both.
  /// It is for quarks without a mass matrix, and for a g that keeps this choice.
  Series traceOnDivergences(const Element& g, int ofAntiquark, int ofQuark) const;

private:
  /// One Kᵢ.
  struct Conserved {
    /// i
    std::size_t own = 0;
    /// By the positions in `products_`.
    Coefficients combination;
  };

  std::vector<Term> allowedProducts(int mostUnits) const;
  /// Whether γ0 X joins an antiquark and a quark of the same chirality.
  bool keepsChirality(const Term& x) const;

  /// Whether the current is a singlet, as far as a chiral group with a mass matrix has a say.
  bool fitsChiralGroup(const Term& x) const;

  /// ψ̄ γ0 X ψ
  Term timeComponent(const Term& x) const;
  /// 𝓜ₐ X ∓ X 𝓜_b
  Operator divergence(const Term& x) const;
  /// The coefficient of Xᵢ in the image of Xⱼ under g. Nothing stands for zero.
  std::optional<Phase> matrixElement(const Element& g, std::size_t i, std::size_t j) const;

  const Model& model_;
  FlavourPair pair_;
  /// 𝓜ₐ and 𝓜_b, as combinations of products of Blocks.
  Operator antiquarkMass_;
  Operator quarkMass_;
  /// The Xᵢ.
  std::vector<Term> products_;
  /// The timeComponent of each.
  std::vector<Term> timeComponents_;
  std::vector<Conserved> conserved_;
};

} // namespace opbasis::count
