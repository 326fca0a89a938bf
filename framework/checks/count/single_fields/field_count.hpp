// The number of operators of a FieldProblem, from characters alone.
//
// Let z(g; t) be the trace of an element g on one field and its derivatives, and U a colour matrix.
// On products of fields the trace is
//
//     Z(g) = exp Σₖ (±1/k) Σ z(gᵏ; tᵏ) x^w χ(Uᵏ),
//
// summed over the species that gᵏ keeps. The sign is − for a fermion and even k, χ is the character
// of its colour, and x^w records its flavour. weighted_traces.hpp takes out the colour singlets and
// the highest weights. Off shell z is that of the components times 1 / det(1 − tg), and on shell
// that of the equation of motion is taken off.
//
// Modulo total derivatives, the formula is that of count/total_derivatives.hpp. A static quark has
// further conservation laws: the time derivative of h̄Γh vanishes, and so does that of any product
// of such densities and their spatial derivatives.
#pragma once

#include "count/count.hpp"
#include "fields/field_symmetry.hpp"

namespace opbasis {

/// Why the count cannot be trusted for this problem; empty if it can.
std::string whyNoFieldCount(const FieldTheory& theory, const FieldProblem& problem);

Sizes countFieldOperators(const FieldTheory& theory, const FieldProblem& problem,
                          const FieldSymmetry& symmetry);

} // namespace opbasis
