#pragma once

#include "compile/block.hpp"
#include "model/model.hpp"

namespace opbasis {

/// Reads `+ - x +i -i`, run together, spaced, or as a list; `+1` and `-1` too. Nothing stands for
/// x.
std::vector<std::optional<Phase>> readSigns(const Setting& setting);

/// The generators that the `symmetries` and `transformations` of a model's settings describe.
/// `model` must have its alphabet and its equations of motion.
std::vector<Generator> readGenerators(const Setting& settings, const Model& model,
                                      const std::vector<CompiledBlock>& blocks,
                                      const Toolbox& toolbox);

} // namespace opbasis
