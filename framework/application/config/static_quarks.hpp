#pragma once

#include "model/model.hpp"

#include <opbasis/setting.hpp>

namespace opbasis {

/// The key `static`, for a model whose other keys have been read.
void readStaticQuarks(const Setting& settings, Model& model);

} // namespace opbasis
