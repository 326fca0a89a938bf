// The matrix S by which an element acts on a single quark, ψ → Sψ and ψ̄ → ψ̄S⁻¹, and its traces.
//
// Fierz identities are facts about single quarks, but the model only says how bilinears transform:
// ψ̄Aψ → ψ̄φ(A)ψ. That is enough to find S. It has one factor for each Algebra, whose values A are a
// basis of the n × n matrices, so that Σ_A A X A⁻¹ = n tr X and Σ_A Aᵀ X A⁻¹ = n Xᵀ for any X.
//
// Without charge conjugation, φ(A) = S⁻¹AS (the Skolem–Noether theorem), and for any matrix Y
//
//     (1/n) Σ_A φ(A) Y A⁻¹ = tr(SY) S⁻¹.
//
// For some value Y this is not zero. The unknown factor tr(SY) cancels between ψ and ψ̄.
//
// With charge conjugation, φ(A) = B Aᵀ B⁻¹ for some B. The same sum with Y = 1 is then B (B⁻¹)ᵀ,
// with no unknown factor. As φ(φ(A)) = B (B⁻¹)ᵀ A Bᵀ B⁻¹, that is the S⁻¹ of the element's square.
#pragma once

#include "count/element.hpp"

namespace opbasis::count {

class QuarkMatrix {
public:
  /// The S of g, or that of g² if g holds charge conjugation. Traces can be asked for the powers
  /// ±1, …, ±highestPower.
  QuarkMatrix(const Element& g, int highestPower);

  /// tr Sᵖ (1 ± χ)/2 for the chirality ±1, with the χ of chirality.hpp; tr Sᵖ for the chirality 0.
  Number trace(int power, int chirality) const;
  /// φ(χ) = sign · χ
  int signOfChirality() const { return signOfChirality_; }

private:
  struct TracesOfPower {
    /// tr Sᵖ
    Number plain = 1;
    /// tr χSᵖ
    Number withChirality = 1;
  };

  void multiplyByFactor(const Element& g, Symbol algebra, PhasedValue chi);

  int highestPower_;
  /// From p = −highestPower on.
  std::vector<TracesOfPower> traces_;
  int signOfChirality_ = 1;
};

} // namespace opbasis::count
