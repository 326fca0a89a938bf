// From one term to the operators that it gives in a row of an irrep.
//
// In general these are P(w, j) t for each j, and for each component of a spinor that stands alone.
// But if the rows transform as a quark's components do, up to a sign χ, then so do
//
//     Σ_g χ(g)* (g t) (Γᵍ ψ)α,          Γᵍ = S⁻¹ΓS,
//
// for each matrix Γ. These span the same, and are what papers write: Σk (uᵀCγk d) (γkγ5 u)α.
#pragma once

#include "fields/field_symmetry.hpp"

namespace opbasis {

/// It refers to the theory and the symmetry.
class RowProjector {
public:
  RowProjector(const FieldTheory& theory, const FieldSymmetry& symmetry,
               const std::vector<Number>& rows);

  /// The term with each component, or each Γ, on a spinor that stands alone.
  std::vector<FieldTerm> variantsOf(const FieldTerm& term) const;

  /// How many operators each variant gives.
  int columns() const { return static_cast<int>(scales_.size()); }
  /// Those from `first` to before `last`, of a sum of such variants. Each lacks its `scale`, which
  /// leaves most without square roots.
  std::vector<FieldOperator> of(const FieldOperator& seed, int first, int last) const;
  const Number& scale(int column) const { return scales_[column]; }

  /// Whether all its numbers have an image modulo the prime.
  bool fitsResidues() const;

private:
  /// By the column, by the component before the move, and by that after it.
  using Weights = std::vector<std::array<std::array<Number, 4>, 4>>;

  void tabulateAsQuark(const std::vector<Number>& rows);
  void tabulate(const std::vector<Number>& rows);

  const FieldTheory& theory_;
  const FieldSymmetry& symmetry_;
  /// For each move.
  std::vector<Weights> weights_;
  std::vector<Number> scales_;
};

} // namespace opbasis
