#pragma once

#include "reduction/identities.hpp"
#include "reduction/wiring.hpp"

namespace opbasis {

/// N + 1 flavour lines, of quarks or masses, cannot be antisymmetric if a flavour has N copies.
void addFlavourIdentities(const Model& model, Dictionary& dictionary, const Wiring& wiring,
                          std::vector<Identity>& identities);

} // namespace opbasis
