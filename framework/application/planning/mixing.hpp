#pragma once

#include "planning/stage.hpp"

namespace opbasis {

/// A part of the operator that mixes: it has one orbit of flavour changes, and lies in one copy of
/// an irrep.
struct MixingPart {
  /// At the operator's own dimension.
  Problem problem;
  /// Projected, it is the first row of that copy.
  Operator seed;
};

/// What the keys of the step `mixing` ask for.
struct Mixing {
  std::vector<MixingPart> parts;
  /// Set if the parts need another model than the step's.
  std::shared_ptr<const NamedModel> model;
  std::vector<std::string> remarks;
  std::vector<std::string> warnings;

  /// For each part, one for every dimension up to the operator's.
  std::vector<Problem> problems(const Alphabet& alphabet) const;
};

Mixing readMixing(const StageSetup& setup);

} // namespace opbasis
