#pragma once

#include "model/model.hpp"

#include <opbasis/result.hpp>

namespace opbasis {

struct Template {
  /// A canonical term with open indices.
  Term pattern;
  /// What its operators are. Where only some directions are integrated over, a pattern with total
  /// derivatives gives two templates: one with a derivative in such a direction, and one without.
  Role role = Role::Basis;
  /// For each letter, whether it is a covariant derivative whose order among its neighbours can be
  /// ignored, because all that their commutators lead to comes earlier. Empty if none is.
  std::vector<bool> commuting = {};
  /// Whether an operator matters only modulo those of the template with lower indices, which come
  /// earlier. Many are then zero, and most of the others are commutators with short normal forms.
  bool lowerIndicesComeFirst = false;
  /// The part of the reduction that it belongs to, if that is split (parts.hpp).
  std::optional<int> part = {};
};

/// The insertions of an equation of motion that make a term vanish on shell.
int eomCount(const Term& term);

/// Gives each pattern its role or roles.
std::vector<Template> withRoles(const std::vector<Term>& patterns, const Problem& problem);

} // namespace opbasis
