// Averages of products of traces over the group U(N), with its Haar measure.
//
// For a partition λ = (λ₁, λ₂, …), write p_λ(U) = Πᵢ tr U^λᵢ. By Schur–Weyl duality
//
//     p_λ(U) = Σ_μ χ^μ(λ) s_μ(U).
//
// μ runs over the Young diagrams with Σᵢ λᵢ boxes and at most N rows, s_μ is the character of the
// irrep μ of U(N), and χ^μ(λ) is that of the symmetric group on a permutation with cycles of the
// lengths λᵢ. With Ū the complex conjugate, ⟨s_μ(U) s_ν(Ū)⟩ = δ_μν and ⟨s_μ(UŪ)⟩ = 1. So
//
//     plain      ⟨p_λ(U) p_λ′(Ū)⟩ = Σ_μ χ^μ(λ) χ^μ(λ′),
//     twisted    ⟨p_λ(UŪ)⟩        = Σ_μ χ^μ(λ).
//
// Charge conjugation needs the twisted average. N enters only as the limit on the rows, which is
// how the identities among N × N matrices come into the count.
#pragma once

#include "count/irrep_averages.hpp"

#include <cstdint>
#include <map>
#include <vector>

namespace opbasis::count {

/// The parts λᵢ, in any order.
using Partition = std::vector<int>;

/// It remembers the characters that it has worked out, so each thread needs its own.
class HaarAverages {
public:
  /// An N so large that no identity holds.
  static constexpr int generic = 1 << 20;

  std::int64_t plain(int n, Partition ofU, Partition ofConjugate);
  std::int64_t twisted(int n, Partition ofProduct);

  /// The same with the character of an irrep.
  IrrepAverages inIrrep;

private:
  /// A Young diagram as beads on a wire. Of r rows, some of which may be empty, row i = 1 … r puts
  /// a bead at the position μᵢ + r − i. Each bead sets the bit of its position.
  using Beads = std::uint64_t;
  /// χ^μ(λ) for one λ, by μ.
  using Characters = std::map<Beads, std::int64_t>;

  /// For the diagrams of at most this many rows.
  const Characters& characters(int rows, Partition lambda);
  static Characters withFurtherCycle(const Characters& before, int length);

  std::map<std::pair<int, Partition>, Characters> known_;
};

} // namespace opbasis::count
