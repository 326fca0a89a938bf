#pragma once

#include "model/model.hpp"
#include "templates/template.hpp"

namespace opbasis {

/// Drops each template that the group maps to an earlier one, since it has the same operators.
void dropImagesOfEarlier(const Model& model, std::vector<Template>& templates);

/// Drops each template whose operators the product rule writes in terms of earlier templates. None
/// of them would be kept, so the basis stays the same.
void dropByProductRule(const Model& model, std::vector<Template>& templates);

} // namespace opbasis
