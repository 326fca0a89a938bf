// The trace of an element g on the on-shell operators modulo total derivatives.
//
// Let Cₖ be the antisymmetric tensors J^{μ₁…μₖ} of on-shell operators, with k indices in the n
// directions that are integrated over. A tensor is counted at the dimension of J plus k, so that
// the divergence ∂: Cₖ → Cₖ₋₁ keeps the dimension. As ∂∂ = 0, there are the spaces
//
//     Hₖ = (tensors in Cₖ without divergence) / (divergences of tensors in Cₖ₊₁),
//
// and H₀ is the one that is wanted. The alternating sum of the traces is the same on the Hₖ as on
// the Cₖ, where it is Z det(1 − tR). Here Z is the trace on the on-shell operators, and R is what g
// does to the n directions. So, writing Hₖ for the trace too,
//
//     H₀ = Z det(1 − tR) + H₁ − H₂ + ….
//
// The Hₖ with k > 0 are the conservation laws, or the closed forms that are not exact. The count
// takes the following to be all of them. Let χ = tr R, and s = −1 if g holds charge conjugation and
// otherwise 1.
//
//     n    in    what                                          trace
//     4    H₁    the flavour currents ψ̄γμXψ                    see currents.hpp
//     4    H₁    the energy–momentum tensor Tμν, for each ν    t⁵ χ
//
// A photon's field strength F is gauge invariant, and its dual F̃ has no divergence. That adds
//
//     4    H₁    F̃μν as a current, for each ν                  t³ s χ det R
//     4    H₂    F̃μν as a tensor                               t⁴ s det R
//     3    H₁    the magnetic field                            t³ s det R
//
// and takes the electric current, with the trace t⁴ s, out of H₁ for n = 4, since it is ∂νFνμ.
//
// Each law still holds when it is multiplied by masses. With a flavour change, only the flavour
// currents count.
#pragma once

#include "count/currents.hpp"
#include "count/matter.hpp"

namespace opbasis::count {

class TotalDerivatives {
public:
  /// It refers to the model and the problem.
  TotalDerivatives(const Model& model, const Problem& problem);

  /// H₀ from Z. For the target `field` that is Z itself.
  Series removeFrom(const Series& onShellOperators, const Element& g, Matter& matter) const;

private:
  /// H₁ − H₂ without the flavour currents, and without factors of masses.
  Series neutralConservationLaws(const Element& g) const;

  const Problem& problem_;
  /// n
  int directions_ = 0;
  /// For each pair of flavours whose bilinear has the problem's flavour change.
  std::vector<ConservedCurrents> currents_;
};

} // namespace opbasis::count
