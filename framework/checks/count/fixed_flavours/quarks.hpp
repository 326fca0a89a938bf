// The trace of an element g on all products of the quarks of one cycle of flavours, or of its
// antiquarks. They anticommute, so by products.hpp it is
//
//     exp Σₖ (−1)ᵏ⁺¹ qₖ / k,
//
// where qₖ is the trace of gᵏ on a single field, at tᵏ. Each flavour f of the cycle and each
// chirality c adds to it, if gᵏ keeps the space V(f, c) of flavour_spaces.hpp:
//
//     quarks        t³ᵏ φ [ tr_c Sᵏ   − tᵏ e tr_−c Sᵏ ] P(gᵏ; tᵏ) · tr_colour gᵏ · tr_V(f,c) gᵏ,
//     antiquarks        φ [ tr_−c S⁻ᵏ − tᵏ e tr_c S⁻ᵏ ] P(gᵏ; tᵏ) · the same on the dual spaces.
//
//   t³     the dimension of a bilinear. It is all given to the quark, which keeps the powers whole.
//   φ      the phase that gᵏ gives to the field.
//   tr_c   the trace on the components of chirality c, with S from quark_matrix.hpp.
//   e      the phase that gᵏ gives to D0 or D0l. This term is there on shell only. It takes out the
//          equation of motion, which has the opposite chirality.
//   P      adds derivatives, as in element.hpp.
//
// Charge conjugation exchanges quarks and antiquarks. A product that it keeps is made of pairs,
// each a quark and its image, and g acts on a pair as g² does on the quark. The sign of exchanging
// the two cancels that in ψ → ψ̄ᵀ, ψ̄ → −ψᵀ. So the line for quarks serves for the pairs, with g² and
// its S in the place of g, and t² in the place of t everywhere but in t³ᵏ.
// No antiquark is left over.
#pragma once

#include "count/fixed_flavours/flavour_spaces.hpp"
#include "count/fixed_flavours/quark_matrix.hpp"

namespace opbasis::count {

class Quarks {
public:
  /// It refers to `powers`.
  explicit Quarks(Powers& powers);

  const FlavourSpaces& groups() const { return groups_; }

  /// The terms of the exponential for Field::Quark or Field::Antiquark. The first is 1, and the one
  /// entry in the `uses` of each is the number of fields, or of pairs, that it holds.
  std::vector<Summand> products(Field field, const FlavourCycle& cycle, Shell shell);

private:
  /// What one flavour and chirality adds to (−1)ᵏ⁺¹ qₖ / k; nothing if that is zero.
  std::optional<Summand> logarithmTerm(Field field, int flavour, int chirality, int k, Shell shell);

  Powers& powers_;
  int mostBilinears_;
  QuarkMatrix matrix_;
  FlavourSpaces groups_;
};

} // namespace opbasis::count
