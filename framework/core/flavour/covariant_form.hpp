// The covariant form of an operator shows how it transforms under the flavour groups. In it
//
//   - each bilinear runs from a multiplet to a multiplet, and each trace over one multiplet;
//   - a bilinear with a chiral multiplet has a projector, and no other bilinear has one;
//   - all masses are flavour matrices, and M and M† alternate so that neighbouring indices have the
//     same hand;
//   - a factor holds at most one source E[a,b], and only across that can the group or the hand
//     change.
//
// Every index is then contracted as the groups allow, except for those of the sources. So an
// operator transforms as its sources do. Any operator can be written in this form:
//
//     ū Γ s = Ψ̄ E[u,s] Γ Ψ,     m_u = tr(E[u,u] M),     Ψ̄ P_R Ψ = Σ_f Ψ̄ E[f,f] P_R Ψ if chiral.
#pragma once

#include "flavour/factors.hpp"

namespace opbasis {

/// The hands of the flavour indices at the two ends of a word.
struct HandsOfEnds {
  Hand left = Hand::Both;
  Hand right = Hand::Both;
};

/// The projector says it. D0 changes the hand, since it starts with γμ, and an antiquark with
/// ψ̄χ = +ψ̄ is that of a left-handed quark.
HandsOfEnds handsOfEnds(const Alphabet& alphabet, const Bilinear& bilinear);

/// M M† M … or M† M M† …, with this many factors.
Term alternatingMasses(Hand ofFirstRows, int count);

/// λ becomes the source with the highest weight, E[last flavour, first flavour]. That loses
/// nothing: an operator that is linear in λ is known for every λ once it is known for this one.
Operator covariantForm(const Alphabet& alphabet, const Operator& op);

} // namespace opbasis
