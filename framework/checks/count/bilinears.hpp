// The trace of an element g on the bilinears ψ̄ … ψ of one pair of flavours, with their two colour
// indices left open. It is zero unless g keeps the pair, and otherwise
//
//     b(g; t) = [ x(ψ̄) x(ψ) · Π B · E ]_allowed · D.
//
//   x        the weight of a letter, as in block_products.hpp. x(ψ̄) x(ψ) holds the t³.
//   Π B      the traces on the products of each Block, from the same file. Degenerate masses
//            are left out, but if a spurion charges M there is a factor 1 + x(M).
//   E        takes out the equations of motion. Off shell it is 1. On shell it is
//                (1 − x(D0l)) (1 − x(D0)),     or with charge conjugation    1 − x(D0l) x(D0).
//   allowed  keeps the terms whose charges the spurions allow in a bilinear.
//   D        adds derivatives to both quarks:
//                P(g; t)²,                     or with charge conjugation    P(g²; t²).
//
// Charge conjugation exchanges what acts on ψ̄ with what acts on ψ. If g has the trace f(g; t) on
// one side, it then has f(g²; t²) on the two sides together, in place of f(g; t)².
#pragma once

#include "count/element.hpp"

namespace opbasis::count {

Series traceOnBilinears(const Element& g, FlavourPair pair, Shell shell);

} // namespace opbasis::count
