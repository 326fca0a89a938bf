// The trace of an element g on all gauge-invariant operators that hold a field:
//
//     Z(g; t) = ⟨ G(g; t) Q(g; t) ⟩ − M(g; t).
//
//   G      the trace on all products of gauge fields, from gauge_fields.hpp.
//   Q      the trace on all products of quarks and masses with the flavour change, from matter.hpp.
//   ⟨ ⟩    the average over the colour group U(Nc), which keeps the singlets. They have as many
//          quarks as antiquarks.
//   M      the trace on the products of masses alone, which are no operators. With a flavour change
//          they are not in Q, and nothing is subtracted.
#pragma once

#include "count/matter.hpp"

namespace opbasis::count {

/// Z(g; t), where `matter` belongs to the same g.
Series traceOnOperators(Powers& powers, Matter& matter, const Problem& problem, Shell shell,
                        Memory& memory);

} // namespace opbasis::count
