// How the flavour groups act on operators in covariant form.
//
// The source E[a,b] stands for the antiquark a and the quark b, each with the hand of the index
// next to it. The generator that turns the quark b into the quark c is a derivation. It takes
//
//     E[a,b] to E[a,c],   and   E[c,a] to −E[b,a].
//
// An operator is the highest weight of an irrep exactly if every raising generator e takes it to
// zero, which is if it lies in the kernel of the Hermitian map Σ e†e.
#pragma once

#include "flavour/weights.hpp"
#include "terms/operator.hpp"

namespace opbasis {

/// Where a source stands in its term, and the slots of its two indices.
struct SourceSlots {
  std::size_t position = 0;
  int antiquark = 0;
  int quark = 0;
};

std::vector<SourceSlots> sourcesIn(const Alphabet& alphabet, const Term& term);

Weight weightOf(const Alphabet& alphabet, const Term& term);

Operator applyLadder(const Alphabet& alphabet, Ladder ladder, const Operator& op);

/// The projection on the highest weights of all irreps.
Operator highestWeightPart(const Alphabet& alphabet, const Operator& op);

/// The terms whose weight, taken as a highest one, is that of one of these irreps.
Operator termsWithWeightOf(const Alphabet& alphabet, const std::vector<Weight>& irreps,
                           const Operator& op);

/// For an operator that is a sum of highest weights.
Operator descend(const Alphabet& alphabet, const Descent& descent, const Operator& op);

} // namespace opbasis
