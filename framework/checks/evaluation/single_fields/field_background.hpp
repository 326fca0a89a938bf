// Explicit single fields near x = 0, in no particular gauge: the Taylor coefficients of the gluon's
// potential and of each spinor, and a number for each mass.
//
// A spinor is an Nc × 4 matrix, be it a quark or an antiquark. Each Grassmann generator belongs to
// all quarks, or else to all antiquarks.
#pragma once

#include "evaluation/grassmann.hpp"
#include "fields/field_move.hpp"

namespace opbasis::evaluation {

class FieldBackground {
public:
  /// Random fields, with this many generators in the quarks and in the antiquarks. It refers to the
  /// theory.
  FieldBackground(const FieldTheory& theory, int ofQuarks, int ofAntiquarks, std::uint64_t seed);

  /// The fields on which an operator has the value that its image has on these. For random ones.
  FieldBackground movedBy(const FieldMove& move) const;

  const FieldTheory& theory() const { return theory_; }
  GrassmannProduct allGenerators() const { return (1U << (ofQuarks_ + ofAntiquarks_)) - 1; }

  /// ∂ᵅ of a species that is no equation of motion.
  SuperMatrix spinor(int species, MultiIndex alpha) const;
  SuperMatrix potential(int mu, MultiIndex alpha) const;
  Residue mass(int species) const;

private:
  /// The image of ∂ᵅ, and its sign.
  std::pair<MultiIndex, Phase> imageOf(MultiIndex alpha) const;
  void fill(std::span<Residue> entries, int field, MultiIndex alpha, int generator) const;
  SuperMatrix randomSpinor(int species, MultiIndex alpha) const;

  const FieldTheory& theory_;
  int ofQuarks_;
  int ofAntiquarks_;
  std::uint64_t seed_;
  std::optional<FieldMove> move_;
};

/// One of the 16 matrices.
const SuperMatrix& diracMatrix(int gamma);

} // namespace opbasis::evaluation
