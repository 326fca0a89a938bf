// The two symmetries that the static action h̄ D0 h has beyond those of QCD.
//
//     spin                    δh = Σ h,       δh̄ = −h̄ Σ,       for Σ = γ1γ2, γ1γ3 and γ2γ3
//     local conservation      δh = η(x) h,    δh̄ = −h̄ η(x),    for any η that is constant in time
//
// Each group of static flavours has both to itself.
#pragma once

#include "fields/field_term.hpp"

namespace opbasis {

/// The three generators Σ.
inline constexpr std::array<int, 3> spinGenerators{diracTensor(3), diracTensor(4), diracTensor(5)};

/// The multiplets of the groups of static flavours.
std::vector<int> staticMultiplets(const FieldTheory& theory);

/// δ op, for the generator with this number among the 16 matrices.
FieldOperator spinVariation(const FieldTheory& theory, int multiplet, int generator,
                            const FieldOperator& op);

/// The part of `op` that no turn of a static quark's spin changes.
FieldOperator spinSinglet(const FieldTheory& theory, const FieldOperator& op);

/// What multiplies each derivative of η in δ op. All of them vanish if `op` transforms as the
/// product of its static fields at one point does.
std::vector<FieldOperator> localVariations(const FieldTheory& theory, int multiplet,
                                           const FieldOperator& op);

} // namespace opbasis
