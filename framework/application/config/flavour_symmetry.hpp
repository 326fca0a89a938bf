// The key `flavour_symmetry`. A model that has it is first read without it, with every flavour
// apart, and is then given its groups.
#pragma once

#include "config/listed_groups.hpp"
#include "model/model.hpp"

#include <opbasis/setting.hpp>

namespace opbasis {

/// `settings` are those of the whole model, and `plain` has been read from them with these
/// flavours.
Model readFlavourSymmetry(const Setting& settings, Model plain, const SingleFlavours& single,
                          std::int64_t groupOrderLimit);

} // namespace opbasis
