// How a finite symmetry acts in a model with flavour groups.
//
// A symmetry can always be followed by an element of the flavour groups. So it may be taken to send
// the k-th flavour of a group to the k-th flavour of the image of that group, with one phase for
// all. With σ the sign that it gives to χ, it then
//
//     exchanges M with M†, and P_L with P_R,   if σ = −1,
//     transposes each flavour matrix,          if it holds charge conjugation.
//
// Transposing turns a highest weight into a lowest one. If charge conjugation also lists the
// flavours backwards, it keeps the highest weights, and gives that of a real irrep the sign that
// plain charge conjugation gives to the members of weight zero.
#pragma once

#include "model/action.hpp"

namespace opbasis {

enum class UnderConjugation { SameOrder, Backwards };

/// `action` is on the letters of `from`. That is `to`, or the same without the groups. Throws an
/// InputError unless it takes each flavour group to one of the same kind.
Action alignedAction(const Alphabet& from, const Action& action, const Alphabet& to,
                     UnderConjugation order);

} // namespace opbasis
