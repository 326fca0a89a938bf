// One way to write each term, so that like terms can be collected and read.
//
// The masses come first, then the diquarks, the spinors that stand alone, the bilinears, and the
// gluons. This uses Fermi statistics and the symmetry of each CΓ, but no Fierz identity.
#pragma once

#include "fields/field_term.hpp"

namespace opbasis {

/// The 16 matrices, in the order in which they are preferred between two spinors.
const std::array<int, diracMatrices>& gammasInOrder(bool inDiquark);

/// Next to a static or a chiral quark, several Γ give the same, or zero. This is the preferred one,
/// for the quark at this position.
std::optional<PhasedValue> preferredGamma(const FieldTheory& theory, const FieldTerm& term,
                                          int position);

FieldOperator tidied(const FieldTheory& theory, const FieldOperator& op);

/// With one component of ψ in place of each (Γψ)α.
PhasedFieldTerm withPlainComponents(const FieldTheory& theory, FieldTerm term);

/// A formula writes γμγν as −iσμν. This is the phase that it thereby gives a term.
Phase phaseOfSigmas(const FieldTheory& theory, const FieldTerm& term);

/// The factor that gives the first term of a formula the coefficient 1.
Number normalisingFactor(const FieldTheory& theory, const FieldOperator& op);

} // namespace opbasis
