// The trace of an element g on all products of one Block that a factor can hold.
//
// Give a value v of the Block the weight x(v) = φ t^d z^q. Here φ is the phase that g gives it, d
// the Block's dimension, and z^q stands for its spurion charges, as in charged_series.hpp. A
// product adds to the trace only if g takes it to itself, and then it adds the product of its
// weights. With
//
//     X₁ = Σ x(v)         over the values with gv = v,
//     X₂ = Σ x(v) x(gv)   over the values with g²v = v,
//
// the trace B on the products is
//
//     X₁                     for a Block of dimension 0, which a bilinear holds just once,
//     Π 1 / (1 − Π x(v))     for one that commutes, over the cycles of g and the values in each,
//     1 / (1 − X₁)           for one that keeps its order,
//     (1 + X₁) / (1 − X₂)    for the same if g holds charge conjugation.
//
// Charge conjugation writes a word backwards. So a word that it keeps is made of pairs v … gv in
// mirrored places, around one value in the middle or none.
#pragma once

#include "count/charged_series.hpp"
#include "count/element.hpp"

namespace opbasis::count {

/// x for any letter.
ChargedSeries weightOf(const Element& g, Letter letter);

/// Multiplies `series` by B.
void multiplyByBlockProducts(ChargedSeries& series, const Element& g, Symbol block);

} // namespace opbasis::count
