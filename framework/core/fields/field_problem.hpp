#pragma once

#include "fields/flavour_members.hpp"

namespace opbasis {

/// What a basis of baryons or of static quarks is a basis of.
struct FieldProblem {
  /// Twice the mass dimension.
  int halves = 0;
  Target target = Target::Field;
  /// For an action, the directions in which total derivatives are dropped.
  std::array<bool, 4> integrated{true, true, true, true};
  /// If set, it takes the place of the model's targets.
  std::optional<IrrepTarget> irrep;
  /// The flavour of its operators. Further members are the images of the first under the finite
  /// symmetries, and what these become by factors like det M if no axial U(1) forbids that.
  std::vector<FlavourMember> members;
  /// That of the FieldTheory.
  std::optional<FlavourPair> doublet;
  /// Whether the operators are invariant under a turn of the static quarks' spin alone.
  bool hasSpinSymmetry = false;

  Rational dimension() const { return {halves, 2}; }
  const Weight& weight() const { return members.at(0).back(); }
  /// Quarks less antiquarks.
  int netQuarks() const;
  bool dropsDerivative(int mu) const { return target == Target::Action && integrated.at(mu); }
  /// Whether the term has a total derivative that is dropped.
  bool drops(const FieldTerm& term) const;

  friend bool operator==(const FieldProblem&, const FieldProblem&) = default;
};

/// Quarks less antiquarks of each flavour, with both hands together.
NetFlavours netQuarksByFlavour(const Weight& weight);
/// Quarks less antiquarks in each flavour group, by its multiplet.
NetFlavours netQuarksByGroup(const FieldTheory& theory, const Weight& weight);

} // namespace opbasis
