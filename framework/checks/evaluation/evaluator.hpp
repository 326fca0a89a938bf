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

/// With Lanes for its Entry, it evaluates several backgrounds at once (samples.hpp).
template <class Entry>
class EvaluatorOf {
public:
  explicit EvaluatorOf(const Background& background, bool onShell = false)
      : EvaluatorOf(std::vector{&background}, onShell) {}
  explicit EvaluatorOf(const std::vector<const Background*>& backgrounds, bool onShell = false);

  /// The coefficient of the product of all Grassmann generators in the operator at x = 0. Off shell
  /// it sees just the part of the operator with as many bilinears as the quarks have pairs.
  Entry operator()(const Operator& op);

private:
  using Matrix = SuperMatrixOf<Entry>;
  using Tensor = ColourTensor<Entry>;

  bool canHoldAllGenerators(const Term& term) const;
  Entry termValue(const Term& term);
  /// That coefficient in `before` · ∂ᵅ(the product of `factors`). Null stands for 1.
  Entry productValue(const Tensor* before, std::span<const Factor> factors, MultiIndex alpha);

  /// ∂ᵅ of a factor. The value is remembered.
  const Tensor& factorValue(Letters letters, MultiIndex alpha);
  void addDifferentiatedFactor(Matrix& entries, const Factor& factor, MultiIndex alpha);
  void addPlainFactor(Matrix& entries, const Factor& factor, MultiIndex alpha);
  void addTraceOfChain(Matrix& entries, int column, const Matrix* before, Letters chain,
                       MultiIndex alpha, Residue factor);

  Jets<Entry> jets_;
  bool onShell_;
  ColourAlgebra<Entry> colour_;
  Tensor one_{{}, Matrix::of(identity(1))};
  /// In colour.
  Matrix unit_;
  absl::node_hash_map<WordAndOrder, Tensor> factors_;
};

using Evaluator = EvaluatorOf<Residue>;

} // namespace opbasis::evaluation
