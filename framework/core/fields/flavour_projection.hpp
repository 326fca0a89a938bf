// Projections on the members of flavour multiplets. Write Eᵢⱼ for the generator that turns the
// quark j into the quark i. On an operator of the weight λ, the projector on the highest weights is
//
//     Π over i < j of   Σₙ (−1)ⁿ Eⱼᵢⁿ Eᵢⱼⁿ / (n! (h + 1)(h + 2)…(h + n)),     h = λᵢ − λⱼ + j − i,
//
// with the factors ordered by j and then by i. From the highest weight of U(k) to one of U(k − 1),
// quarks are turned into flavour k, and the projector of U(k − 1) follows.
#pragma once

#include "fields/flavour_members.hpp"

namespace opbasis {

/// For an operator whose weight is the member's highest: that member of its part in the multiplet.
FieldOperator descended(const FieldTheory& theory, const FlavourMember& member, FieldOperator op);

/// The way back: the highest weight that goes with the part of `op` in this member, up to a factor
/// that depends on the member alone.
FieldOperator ascended(const FieldTheory& theory, const FlavourMember& member,
                       const FieldOperator& op);

/// The part of `op` that is one of these members.
FieldOperator partInMembers(const FieldTheory& theory, const std::vector<FlavourMember>& members,
                            const FieldOperator& op);

} // namespace opbasis
