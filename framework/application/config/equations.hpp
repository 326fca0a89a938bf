#pragma once

#include "loading/plugin_library.hpp"
#include "model/model.hpp"

namespace opbasis {

/// QCD's equations of motion with the changes that `eom` asks for, if it is not null: the name of a
/// plugin's, or the keys `mass_term`, `quark` and `gluon`. `model` must have its alphabet and
/// masses.
EquationsOfMotion readEquations(const Setting* eom, const Model& model, const Toolbox& toolbox);

} // namespace opbasis
