#pragma once

#include "reduction/diagram.hpp"

namespace opbasis {

/// Appends the diagram to `out`, with every mass that is only a number taken out of its bilinear or
/// trace: all of them if they are degenerate, and with flavour identities those of single flavours.
/// With flavour identities, traces are also split into one for each flavour.
void resolveMasses(const Model& model, Diagram diagram, std::vector<Diagram>& out);

} // namespace opbasis
