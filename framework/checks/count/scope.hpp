#pragma once

#include "model/model.hpp"

namespace opbasis::count {

/// Whether flavour identities can hold at this dimension.
bool needsFixedFlavours(const Model& model, const Problem& problem);

} // namespace opbasis::count
