#pragma once

// How many operators a template gives, without making any. An ansatz is a choice of all its
// indices, and about one in |G| of them becomes an invariant operator.

#include "model/model.hpp"
#include "support/count.hpp"

namespace opbasis {

using IsListed = std::function<bool(const Term& pattern)>;

/// The ansatzes that the spurions allow, each counted once however its factors are ordered.
Count ansatzCount(const Model& model, const Term& pattern);

/// Those that add to the span of the other templates. A total derivative or an equation of motion
/// adds nothing beside the template with a plain derivative in its place. The order of derivatives
/// adds nothing beside the template with their commutator.
Count newAnsatzes(const Model& model, const Term& pattern, const IsListed& isListed);

/// Roughly how many monomials the normal form of one term has. Each of n derivatives on a field is
/// a partial derivative or a gluon, or acts on a gluon before it, which gives Bell's number B(n+1).
/// Derivatives that all have one direction give a single monomial.
Count monomialCount(const Term& term);

/// How many templates the group turns this one into, itself included.
std::int64_t imageCount(const Model& model, const Term& pattern);

} // namespace opbasis
