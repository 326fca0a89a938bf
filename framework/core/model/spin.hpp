// Spinors, in the basis of Dirac and Pauli. In blocks of 2 × 2,
//
//     γ0 = ⎛1  0⎞      γk = ⎛0    −iσk⎞      γ5 = ⎛0 1⎞      C = γ0γ2,    C γμ C⁻¹ = −γμᵀ.
//          ⎝0 −1⎠           ⎝iσk   0  ⎠           ⎝1 0⎠
//
// A motion replaces a quark ψ by Sψ, where S⁻¹γμS is the image of γμ. That fixes S up to its sign,
// if a reflection along the unit vector n has S = ±(n·γ)γ5. So parity has S = ±γ0, and the matrices
// S form a group twice as large as that of the motions: its double cover.
#pragma once

#include "model/motion.hpp"

namespace opbasis {

/// The 16 products of γ's are numbered as the values of the Block Gamma.
inline constexpr int diracMatrices = 16;
inline constexpr int diracIdentity = 0;
inline constexpr int diracGamma5 = 1;
inline constexpr int diracC = 11;
constexpr int diracGamma(int mu) {
  return 2 + mu;
}
/// γμγ5
constexpr int diracAxial(int mu) {
  return 6 + mu;
}
/// γμγν, for the plane μ < ν.
constexpr int diracTensor(int plane) {
  return 10 + plane;
}

/// Each row of such a matrix has a single entry: its column, and its value.
PhasedValue diracEntry(int gamma, int row);
PhasedValue diracProduct(PhasedValue left, PhasedValue right);
/// Γᵀ = phase · Γ
Phase phaseOfTranspose(int gamma);
/// C⁻¹ΓᵀC = phase · Γ
Phase phaseOfConjugate(int gamma);
/// S⁻¹ΓS
PhasedValue diracImage(const Motion& motion, int gamma);

/// The matrix S of one element of the double cover.
class SpinLift {
public:
  /// The identity.
  SpinLift() = default;
  /// Of the two lifts of a motion, the one that `isPositive`.
  explicit SpinLift(const Motion& motion);

  /// Whether the first of the 16 matrices that occurs in S has a positive coefficient.
  bool isPositive() const;
  SpinLift operator-() const;
  /// This element first, then `next`.
  SpinLift then(const SpinLift& next) const;
  BlockMatrix matrix() const;

  friend auto operator<=>(const SpinLift&, const SpinLift&) = default;

private:
  void cancel();

  /// S is a positive multiple of the sum of the 16 matrices with these coefficients.
  std::array<int, diracMatrices> coefficients_{1};
};

} // namespace opbasis
