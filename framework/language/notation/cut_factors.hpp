// Cuts a product without brackets into bilinears, traces and photon field strengths. Whatever is a
// number in colour and spin may stand inside a bilinear or a trace, and is taken out of it.
#pragma once

#include "notation/multiply_out.hpp"
#include "notation/syntax.hpp"

namespace opbasis {

/// `position` is that of the term.
TermSyntax cutIntoFactors(const Reading& reading, FlatProduct product, std::size_t position);

} // namespace opbasis
