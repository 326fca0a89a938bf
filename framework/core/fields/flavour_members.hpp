// The members of a flavour multiplet, as Gelfand and Tsetlin label them.
//
// The first k flavours of a group have a U(k) of their own. A member lies in one irrep of each
// group of the chain U(n) ⊃ U(n − 1) ⊃ … ⊃ U(1), and these irreps tell it from every other member.
// For u, d and s that of U(2) is the isospin, which tells the Λ from the Σ⁰.
#pragma once

#include "fields/field_term.hpp"

namespace opbasis {

/// One weight for each step of the chain. At step s, the first n − s entries of each unitary group
/// are the highest weight of its U(n − s), and the others are the member's own. So the first is the
/// highest weight of the multiplet, and the last is the member's weight.
using FlavourMember = std::vector<Weight>;

/// The members of a multiplet, from the highest down. If `weight` is given, those that have it.
std::vector<FlavourMember> membersOf(const FieldTheory& theory, const Weight& highest,
                                     const std::optional<Weight>& weight = {});

/// The members with this weight of all multiplets whose highest weight has at most this many
/// quarks, the smallest multiplets first.
std::vector<FlavourMember> membersWithWeight(const FieldTheory& theory, const Weight& weight,
                                             int mostQuarks);

/// Twice the isospin of a member, for a doublet that starts one of the unitary groups.
int twiceIsospinOf(const FieldTheory& theory, const FlavourMember& member, FlavourPair doublet);

/// The generator acts on each field in turn: ψ_from → ψ_to, and ψ̄_to → −ψ̄_from.
FieldOperator applied(const FieldTheory& theory, Ladder ladder, const FieldOperator& op);

} // namespace opbasis
