// An Operator, which is made of bilinears and traces, as one of single fields. A pair of colour
// generators is written out with
//
//     (Tᵃ)ᵢⱼ (Tᵃ)ₖₗ = −½ δᵢₗ δₖⱼ + δᵢⱼ δₖₗ / 2N.
#pragma once

#include "fields/field_term.hpp"

namespace opbasis {

/// `theory` is that of a model with this alphabet. Throws an InputError for a letter that it lacks.
FieldOperator fromBilinears(const Alphabet& alphabet, const FieldTheory& theory,
                            const Operator& op);

} // namespace opbasis
