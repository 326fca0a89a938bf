#pragma once

#include "compile/block.hpp"
#include "model/model.hpp"

namespace opbasis {

/// What one direction of a transformation does to every letter but those of the equations of
/// motion. Throws if that is not invertible, or at odds with a product rule or an index symmetry.
Action compileTransformation(const Alphabet& alphabet, const std::vector<CompiledBlock>& blocks,
                             const Transformation& transformation, int direction);

/// Throws if a generator takes a factor that the spurion allows to one that it forbids.
SpurionTable compileSpurion(const Model& model, const std::vector<CompiledBlock>& blocks,
                            const Spurion& spurion, std::vector<bool> binds);

} // namespace opbasis
