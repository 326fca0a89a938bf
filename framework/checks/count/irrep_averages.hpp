// The averages of haar.hpp, with the character of an irrep ν of U(N) put in. They count the highest
// weights ν where those of haar.hpp count singlets. The entries ν₁ ≥ … ≥ ν_N can be negative.
//
//     plain     ⟨ p_λ(U) p_λ′(Ū) s_ν(Ū) ⟩ = Σ_μ (coefficient of s_μ in p_λ) (that in s_ν p_λ′)
//
// By Weyl's formula s_ν is a ratio of determinants, det xᵢ^lⱼ over the same for ν = 0, with
// lⱼ = νⱼ + N − j. So tr Uᵏ = Σ xᵢᵏ raises one of the lⱼ by k.
//
//     twisted   the coefficient of t_ν in p_λ(A)
//
// This is for an element that takes U to Ū and lists the flavours backwards. Its square is a matrix
// A with the eigenvalues xᵢ and 1/xᵢ, for i up to N/2, and with a further 1 if N is odd. Its trace
// t_ν on an irrep that is its own conjugate, with +1 on the highest weight, is again such a ratio
// (Jantzen's formula). It has lⱼ = νⱼ + (N + 1)/2 − j, for j up to N/2, and the determinants
//
//     det (xᵢ^lⱼ + xᵢ^−lⱼ) for even N,     det (xᵢ^lⱼ − xᵢ^−lⱼ) for odd N.
//
// So tr Aᵏ raises or lowers one of the lⱼ by k, and for odd N can also leave them as they are.
#pragma once

#include <cstdint>
#include <map>
#include <vector>

namespace opbasis::count {

/// It remembers the expansions that it has worked out, so each thread needs its own.
class IrrepAverages {
public:
  std::int64_t plain(const std::vector<int>& irrep, std::vector<int> ofU,
                     std::vector<int> ofConjugate);
  std::int64_t twisted(const std::vector<int>& irrep, std::vector<int> ofSquare);

private:
  /// Twice the lⱼ, which makes them whole. They fall with j.
  using Exponents = std::vector<int>;
  /// A sum of determinants.
  using Expansion = std::map<Exponents, std::int64_t>;

  enum class Determinant { OfPowers, OfSums, OfDifferences };

  /// Of the determinant `start` times the product of traces p_λ.
  const Expansion& expansion(Determinant kind, const Exponents& start, std::vector<int> lambda);
  static Expansion timesTrace(Determinant kind, const Expansion& before, int power);

  std::map<std::tuple<Determinant, Exponents, std::vector<int>>, Expansion> known_;
};

} // namespace opbasis::count
