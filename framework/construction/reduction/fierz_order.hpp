#pragma once

#include "model/flavours.hpp"

namespace opbasis {

/// The same operator with every term in one of these pairings, as (s̄Γd)(ūΓu) for (s̄Γu)(ūΓd). For
/// single flavours that is an identity, whether or not the model has `identities: [flavour]`.
/// Nothing if no Fierz transformation leads there.
std::optional<Operator> inFierzOrder(const Model& model, const Operator& op,
                                     const std::set<Pairing>& pairings);

} // namespace opbasis
