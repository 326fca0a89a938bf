// The trace of an element g on the products of mass traces, for a fixed number of masses.
//
// The traces of an N × N matrix generate the symmetric polynomials in its N eigenvalues. These are
// the free polynomials in tr M, …, tr Mᴺ, or with a chiral spurion in tr M†M, …, tr (M†M)ᴺ. Let φ
// be the phase that g gives to M, and r = 2 with a chiral spurion and otherwise 1. Then the trace
// on them is
//
//     Sym(N, ℓ) = Πₙ 1 / (1 − (φt)^(nrℓ)),        n = 1 … N,
//
// with ℓ = 1. If g takes ℓ such matrices each to the next, it keeps only the products that have the
// same polynomial in each, and the formula holds with that ℓ.
#pragma once

#include "count/element.hpp"

namespace opbasis::count {

/// Sym(N, ℓ), which is 1 for N ≤ 0.
Series symmetricPolynomials(const Element& g, int masses, int cycleLength);

} // namespace opbasis::count
