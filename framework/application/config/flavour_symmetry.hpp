// The key `flavour_symmetry`. A model that has it is first read without it, with every flavour
// apart, and is then given its groups.
#pragma once

#include "model/model.hpp"

#include <opbasis/setting.hpp>

namespace opbasis {

struct SingleFlavours {
  /// Each has as many members as the Blocks act on.
  std::vector<Flavour> flavours;
  /// The flavour vectors that were taken apart: the name of each, and its positions in `flavours`.
  std::vector<std::pair<std::string, std::vector<int>>> vectors;
};

/// `listed` has the flavours as the model lists them.
SingleFlavours singleFlavoursOf(const Setting& symmetry, const Alphabet& listed);

/// `settings` are those of the whole model, and `plain` has been read from them with these
/// flavours.
Model readFlavourSymmetry(const Setting& settings, Model plain, const SingleFlavours& single,
                          std::int64_t groupOrderLimit);

} // namespace opbasis
