// Derivatives whose order can be ignored in a trace of two fields, although the priorities put
// further field strengths later.
//
// Exchanging two derivatives of DᵃX gives commutators [u, v], with u = DʲF and v = Dᵃ⁻²⁻ʲX. Now
//
//     tr([u, v] y) = −tr(v [u, y]) = tr(u [v, y]),
//
// and a commutator with DʲF is j + 2 more derivatives. So these are again traces of two fields,
// with the derivatives shared differently. If those templates came earlier, nothing new is left.
#pragma once

#include "templates/template.hpp"

namespace opbasis {

/// Adds such derivatives to Template::commuting. The list must have every template, in priority
/// order.
void findCommutingInTraces(const Alphabet& alphabet, std::vector<Template>& templates);

} // namespace opbasis
