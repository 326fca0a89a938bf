// Masses that are numbers, and so commute with everything and can leave their factor.
//
// If the masses are degenerate, each mass matrix is m times the identity. With Nf flavours,
//
//     ψ̄ Mⁿ ψ = mⁿ ψ̄ψ,        tr Mⁿ = Nf mⁿ.
//
// With flavour identities, a single flavour f has the mass m_f. For the antiquark a and the quark
// b,
//
//     M = (m_a + m_b) / 2,     dM = (m_a − m_b) / 2,     tr Mⁿ = B Σ_f tr_f Mⁿ.
//
// B is the size of the flavour block, and tr_f Mⁿ is m_fⁿ for a single flavour. A flavour vector
// keeps its matrix.
#pragma once

#include "reduction/diagram.hpp"

namespace opbasis {

/// Appends the diagram to `out`, with every mass that is only a number taken out of its bilinear or
/// trace: all of them if they are degenerate, and with flavour identities those of single flavours.
/// With flavour identities, traces are also split into one for each flavour.
void resolveMasses(const Model& model, Diagram diagram, std::vector<Diagram>& out);

} // namespace opbasis
