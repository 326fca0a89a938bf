#pragma once

#include "model/model.hpp"

namespace opbasis {

/// The model in which the particles of the step `hadrons` are written. It has the flavours u, d, s,
/// c and b and those of the given model, whose colours and static quarks it keeps. Its symmetries
/// are the rotations and reflections of space.
Model modelOfHadrons(const Model& given);

} // namespace opbasis
