// The templates of a FieldProblem: terms whose directions and Γ's are left open.
//
// One field of each has no derivative, since the product rule trades those for total ones. It is
// the equation of motion, or else a static field, or else the first. In an action the total
// derivatives come first. Then come the templates with an equation of motion, and then the others.
// Within each of these, those are preferred that have
//
//     more masses,   more total derivatives,   more quarks,   more field strengths.
//
// But if the operators create or destroy a static quark, fewer total derivatives are preferred, as
// these break its local conservation.
#pragma once

#include "fields/field_problem.hpp"

#include <opbasis/limits.hpp>
#include <opbasis/result.hpp>

#include <functional>

namespace opbasis {

struct FieldTemplate {
  /// With 0 for every open index.
  FieldTerm pattern;
  Role role = Role::Basis;
};

/// Their weights are the highest ones of the problem's members. Throws an InputError if they have
/// too many terms for the limit on the size of a basis.
std::vector<FieldTemplate> fieldTemplates(const FieldTheory& theory, const FieldProblem& problem,
                                          const Limits& limits);

/// With ascending derivatives on each field. A spinor that stands alone stays as it is.
void forEachTermOf(const FieldTheory& theory, const FieldProblem& problem,
                   const FieldTemplate& source, const std::function<void(const FieldTerm&)>& visit);

} // namespace opbasis
