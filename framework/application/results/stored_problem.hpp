// A Problem as the catalogue keeps it.
#pragma once

#include "model/model.hpp"

namespace opbasis {

std::string problemJson(const Problem& problem);
Problem problemFromJson(const std::string& text);

} // namespace opbasis
