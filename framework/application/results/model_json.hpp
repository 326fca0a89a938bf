// A compiled model as JSON. It is what the catalogue keeps, so a stored basis can be read and
// checked without its plugins, and it is part of a result's key, which thereby covers their
// behaviour.
#pragma once

#include "model/model.hpp"

namespace opbasis {

std::string modelJson(const Model& model);
/// The vetoes, being code, do not come back.
Model modelFromJson(const std::string& text);
/// With the trivial group, which is enough to read and write operators.
Model fieldsFromJson(const std::string& text);

std::string problemJson(const Problem& problem);
Problem problemFromJson(const std::string& text);

} // namespace opbasis
