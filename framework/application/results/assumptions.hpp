#pragma once

// What a result takes for granted, in sentences.

#include "model/model.hpp"
#include "results/details.hpp"

namespace opbasis {

/// For a basis or a count: on masses, flavours and identities.
std::vector<std::string> assumptionsOf(const Model& model, const Problem& problem);

std::string assumptionOnIdentities(const Model& model);

inline constexpr std::string_view assumptionOnMomenta =
    "At a definite momentum, a spatial total derivative is a multiple of what it acts on.";

inline constexpr std::string_view assumptionIfUnchecked =
    "Whether the listed flavours and colours obey further identities could not be checked.";

/// For operators that are listed as they were made.
Details detailsOfUnreducedList();

} // namespace opbasis
