// Haar averages over U(N) of products of traces, by Schur–Weyl duality. With p_λ = Π tr U^λᵢ and
// the characters χ^μ of the symmetric group, summed over diagrams μ of at most N rows:
//
//     ⟨p_λ(U) p_λ′(Ū)⟩ = Σ χ^μ(λ) χ^μ(λ′),        ⟨p_λ(UŪ)⟩ = Σ χ^μ(λ).
//
// The second is the twisted average that charge conjugation needs.
#pragma once

#include <cstdint>
#include <map>
#include <vector>

namespace opbasis::count {

/// In any order.
using Partition = std::vector<int>;

class HaarAverages {
public:
  /// An N so large that no identity holds.
  static constexpr int generic = 1 << 20;

  std::int64_t plain(int n, const Partition& ofU, const Partition& ofConjugate);
  std::int64_t twisted(int n, const Partition& ofProduct);

private:
  /// χ^μ(λ) for each μ, given by its first-column hook lengths as a bit set.
  using Characters = std::map<std::uint64_t, std::int64_t>;
  const Characters& characters(int rows, Partition lambda);

  std::map<std::pair<int, Partition>, Characters> known_;
};

} // namespace opbasis::count
