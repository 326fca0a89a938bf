// What a result of single fields says of its flavours, and what it takes for granted.
#pragma once

#include "fields/field_problem.hpp"
#include "results/details.hpp"

namespace opbasis {

/// The theory's own doublet, or else the first two flavours of its first vector group of light
/// quarks. Nothing if it has neither.
std::optional<FlavourPair> isospinDoublet(const FieldTheory& theory);

/// For any list of such operators.
Details detailsOfFields(const FieldTheory& theory);

/// For a basis or a count.
Details detailsOfFields(const Model& model, const FieldTheory& theory, const FieldProblem& problem);

inline constexpr std::string_view assumptionOnSpinors =
    "Spinors have the components 1 to 4, γ0 is diag(1, 1, −1, −1), and C = γ0γ2.";

std::string assumptionOnAllIdentities(const FieldTheory& theory);

} // namespace opbasis
