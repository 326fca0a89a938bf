// The trace of an element g on the flavour singlets that hold quarks of one cycle of flavours:
//
//     W = ⟨ (Ψ Ψ̄ − 1) · 𝓜 · J ⟩.
//
//   Ψ, Ψ̄   the traces on all products of the cycle's quarks and of its antiquarks, from quarks.hpp.
//          The −1 takes out the product that has neither.
//   𝓜      the trace on all products of its mass matrices, from mass_matrices.hpp.
//   J      the trace on those sources of sources.hpp that have its flavours.
//   ⟨ ⟩    the average over its flavour groups. The traces of colour are left as they are.
#pragma once

#include "count/fixed_flavours/quarks.hpp"
#include "count/memory.hpp"

namespace opbasis::count {

/// W, with J = `sources`. `spaces` are those of the quarks, with the irreps that the average is to
/// keep in place of singlets.
TracePolynomial averageOverCycle(Powers& powers, Quarks& quarks, const Spaces& spaces,
                                 const FlavourCycle& cycle, const Traces& sources, Shell shell,
                                 Memory& memory);

/// ⟨𝓜⟩, the same without any quark, for a model with flavour groups.
Series averageOfMasses(Powers& powers, const FlavourSpaces& groups, const Spaces& spaces,
                       const FlavourCycle& cycle, Memory& memory);

} // namespace opbasis::count
