// What a finite symmetry does to single fields. With the matrix S of model/spin.hpp, and a phase η
// for each flavour,
//
//     ψ → η Sψ,        ψ̄ → η* ψ̄S⁻¹,        ψ̄Γψ → ψ̄ S⁻¹ΓS ψ,        ψᵀCΓψ → det · ψᵀC S⁻¹ΓS ψ,
//
// where det is the determinant of the motion. A reflection also exchanges the two hands.
#pragma once

#include "fields/field_term.hpp"

namespace opbasis {

struct FieldMove {
  /// Throws an InputError, which does not name the symmetry, unless it is of the form above.
  FieldMove(const Alphabet& alphabet, const Action& action, const SpinLift& ownLift);

  /// This one first, then `next`.
  FieldMove then(const FieldMove& next) const;

  int imageOfSlot(const FieldTheory& theory, int slot) const;
  Weight imageOf(const FieldTheory& theory, const Weight& weight) const;
  /// The species that this one turns into, and the phases η of its flavours.
  PhasedValue imageOfSpecies(const FieldTheory& theory, int species) const;

  Motion motion;
  /// Whether its determinant is −1.
  bool reflects;
  SpinLift lift;
  /// S
  BlockMatrix spinor;
  std::vector<PhasedValue> flavours;
};

/// The image of a term, but with no S on the spinors that stand alone.
PhasedFieldTerm movedButForSpinors(const FieldTheory& theory, const FieldMove& move,
                                   FieldTerm term);

FieldOperator moved(const FieldTheory& theory, const FieldMove& move, const FieldOperator& op);

} // namespace opbasis
