// From the covariant form of an operator to the forms in which papers write it. In both, the
// projectors are written out where that takes no more terms, as in LL + RR = (VV + AA)/2.
#pragma once

#include "model/model.hpp"

namespace opbasis {

enum class Projectors {
  WhereShorter,
  /// They also stay in every product of bilinears, as papers on chiral theories have it.
  InProducts,
};

/// With a general mass matrix: Ψ̄ λ M Γ Ψ for an adjoint, and otherwise the flavours of the sources,
/// as in (s̄Γu)(s̄Γu). A source stays only beside a mass matrix. With degenerate masses, M is m · 1.
Operator matrixForm(const Model& model, const Operator& covariant,
                    Projectors projectors = Projectors::WhereShorter);

/// With real diagonal masses, flavour by flavour: m_u ūΓs + m_s ūΓs.
Operator namedForm(const Alphabet& alphabet, Masses masses, const Operator& covariant,
                   Projectors projectors = Projectors::WhereShorter);

} // namespace opbasis
