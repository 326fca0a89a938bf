// What `check` and `plugins` print.
#pragma once

#include "pipeline/configuration.hpp"

namespace opbasis {

std::string describeConfiguration(const Configuration& configuration);
/// For a toolbox with a single plugin.
std::string describeToolbox(const Toolbox& toolbox);

} // namespace opbasis
