#pragma once

#include "loading/plugin_library.hpp"
#include "model/model.hpp"

namespace opbasis {

/// The value of a configuration's `model` key, with its keys checked and in their usual spelling.
Setting withModelKeywords(const Setting& settings);

/// Compiles what withModelKeywords gives.
Model readModel(const Setting& settings, const Toolbox& toolbox,
                std::int64_t groupOrderLimit = Group::defaultOrderLimit);

/// Charge conjugation as each Block of the model defines it, whether or not a plugin offers that.
Action plainChargeConjugation(const Setting& settings, const Toolbox& toolbox, const Model& model);

int readFlavour(const Setting& setting, const Alphabet& alphabet);
/// `[antiquark, quark]`
FlavourPair readFlavourPair(const Setting& setting, const Alphabet& alphabet);

} // namespace opbasis
