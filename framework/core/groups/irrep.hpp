#pragma once

// Explicit matrices of an irrep from its character χ alone.
//
//   1. A subgroup H with phases λ is sought, such that only one vector v of the irrep has hv =
//   λ(h)v.
//      The average of λ(h)⁻¹h over H then projects on v, so
//
//          ⟨v, gv⟩ = (1/|H|) Σ_h λ(h)⁻¹ χ(gh).
//
//   2. Elements gⱼ are chosen whose images gⱼv are independent, and Gram–Schmidt makes them into
//      orthogonal rows eᵣ = Σⱼ cᵣⱼ gⱼv. These are not normalised, which would need square roots.
//   3. The matrices follow from the overlaps of step 1:
//
//          Dᵣₛ(g) = ⟨eᵣ, geₛ⟩ / ⟨eᵣ, eᵣ⟩ = Σⱼₖ cᵣⱼ* cₛₖ ⟨v, gⱼ⁻¹ggₖ v⟩ / ⟨eᵣ, eᵣ⟩.

#include "groups/names.hpp"

namespace opbasis {

/// A sum of group elements with coefficients.
using ElementSum = std::vector<std::pair<int, Number>>;

/// It refers to its group. An element g takes row j to Σᵢ (row i) Dᵢⱼ(g).
class Irrep {
public:
  /// Throws an InputError if no exact matrices are found.
  Irrep(const FiniteGroup& group, NamedCharacter character);

  const std::string& name() const { return character_.name; }
  int dimension() const { return character_.dimension(); }
  BlockMatrix matrix(int element) const;

  /// Generators of H, with λ for their targets. v is the first row.
  std::vector<Generator> stabiliser() const;
  /// Followed by the average over H with the phases λ⁻¹, this takes `row` of any copy of the irrep
  /// to its first row, and everything else to zero.
  ElementSum toFirstRow(int row) const;
  /// Takes the first row to this combination of the rows.
  ElementSum fromFirstRow(const std::vector<Number>& rows) const;

private:
  bool extend(int element, Phase phase);
  /// Adds the element to H with the phase that leaves the fewest vectors, if that is fewer than now
  /// and not none. Returns how many are left.
  Rational narrowDown(int element, Rational vectorsLeft);
  void singleOutOneVector();
  void chooseRows();
  /// ⟨v, gv⟩; before v is singled out, the trace of g on the space that H leaves.
  Number overlap(int element) const;

  const FiniteGroup& group_;
  NamedCharacter character_;
  std::vector<std::pair<int, Phase>> generators_;
  std::map<int, Phase> subgroup_{{0, {}}};
  std::vector<Number> overlaps_;
  /// Row r is the sum of rows_[r][j] · images_[j] · v.
  std::vector<int> images_;
  BlockMatrix rows_;
  std::vector<Number> norms_;
};

} // namespace opbasis
