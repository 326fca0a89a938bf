// The trace of an element g on all products of the factors that hold no field:
//
//     M(g; t) = exp Σₖ m(gᵏ; tᵏ) / k,
//
// where m is the trace on a single such factor. With x(v) the weight of a value v of a mass Block,
// and B the trace on all products of one such Block (both as in block_products.hpp), m is
//
//     [ Π B ]_allowed − 1    for mass matrices of a generic size, whose traces are all independent.
//                            The spurions must allow the trace, and −1 takes out the empty one.
//     Σ x(v)                 for masses that are numbers, summed over the v that g keeps.
//     (Σ x(v))²              for one such mass that a spurion charges, and so allows only in pairs.
#pragma once

#include "count/element.hpp"

namespace opbasis::count {

/// For a generic number of flavours.
Series productsOfMassFactors(Powers& powers);
/// With the second form of m, whatever the model says.
Series productsOfMassNumbers(Powers& powers);

/// Whether a spurion gives M a charge.
bool spurionChargesMass(const Model& model);
/// Whether every mass is a single number, the same for all flavours, and there is no spurion. It is
/// also so if there are no masses.
bool massesAreNumbers(const Model& model);

} // namespace opbasis::count
