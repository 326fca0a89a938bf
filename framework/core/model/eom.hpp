// The equations of motion, and how their letters transform. Those of QCD and QED are
//
//     D0       = γμDμ + M,
//     D0l      = γμD←μ − M,
//     DF[μ]    = DνFνμ − Tᵃ Σ ψ̄γμTᵃψ,
//     DFem[μ]  = ∂νFem[ν,μ] − i Σ q ψ̄γμψ.
//
// As tr(TᵃTᵇ) = −δᵃᵇ/2, the colour component a of DνFνμ is −2 tr(DνFνμ Tᵃ).
//
// A symmetry must take each equation to a phase times an equation. That phase is found by
// transforming the right side, and is then the phase of the letter on the left.
#pragma once

#include "model/model.hpp"

namespace opbasis {

/// f̄ γμ Dμ f
Operator kineticTerm(const Alphabet& alphabet, int flavour);
/// f̄ M f
Term standardMassTerm(const Alphabet& alphabet, int flavour);

/// Those above.
EquationsOfMotion standardEquations(const Alphabet& alphabet, Masses masses);

/// Throws unless every term of `action` is one bilinear of this flavour and of dimension 4, with
/// nothing in it but Blocks and at most one D.
void checkQuarkEquation(const Alphabet& alphabet, int flavour, const Operator& action);
/// Throws unless every term is tr(D.F.Colour), or one neutral bilinear of dimension 3 with Colour.
void checkGluonEquation(const Alphabet& alphabet, const Operator& equation);

/// Completes an action on the other letters by the images of D0, D0l, DF and DFem. Throws if it
/// does not map the equations of motion to themselves.
void deriveEomImages(const Alphabet& alphabet, const EquationsOfMotion& eom, Action& action);
/// Completes a spurion's charges by those of D0 and D0l. Throws if the equations break the spurion.
void deriveEomCharges(const Model& model, SpurionTable& spurion);

} // namespace opbasis
