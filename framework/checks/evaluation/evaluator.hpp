// The value of an operator at x = 0 on explicit fields, without any rewriting.
//
// A term is c ∂ᵅ(f₁ f₂ …), with a multi-index α for its total derivatives. The product rule
//
//     ∂ᵅ(f g) = Σ_{β ≤ α} binomial(α, β) ∂ᵝf ∂ᵅ⁻ᵝg
//
// hands them to its factors, and within each factor to its fields, where jets.hpp has their values.
// With X the product of the colour matrices in its chain, a factor is
//
//     a bilinear      tr(B X), where B is the colour matrix that the two quarks form,
//     a trace         tr X,
//     a photon        tr X / Nc, since its field is kept as a multiple of the identity,
//     a mass trace    a constant.
//
// A factor has an open index for each Colour in X, and colour_tensor.hpp multiplies such factors.
#pragma once

#include "evaluation/colour_tensor.hpp"
#include "evaluation/jets.hpp"

namespace opbasis::evaluation {

class Evaluator {
public:
  explicit Evaluator(const Background& background, bool onShell = false);

  /// The coefficient of the product of all Grassmann generators in the operator at x = 0. Off shell
  /// it sees just the part of the operator with as many bilinears as the quarks have pairs.
  Residue operator()(const Operator& op);

private:
  bool canHoldAllGenerators(const Term& term) const;
  Residue termValue(const Term& term);
  /// That coefficient in `before` · ∂ᵅ(the product of `factors`).
  Residue productValue(const ColourTensor& before, std::span<const Factor> factors,
                       MultiIndex alpha);

  /// ∂ᵅ of a factor. The value is remembered.
  const ColourTensor& factorValue(Letters letters, MultiIndex alpha);
  void addDifferentiatedFactor(SuperMatrix& entries, const Factor& factor, MultiIndex alpha);
  void addPlainFactor(SuperMatrix& entries, const Factor& factor, MultiIndex alpha);
  void addTraceOfChain(SuperMatrix& entries, int column, const SuperMatrix& before, Letters chain,
                       MultiIndex alpha);

  Jets jets_;
  bool onShell_;
  ColourAlgebra colour_;
  ColourTensor one_{{}, identity(1)};
  absl::node_hash_map<std::pair<Term, std::uint32_t>, ColourTensor> factors_;
};

} // namespace opbasis::evaluation
