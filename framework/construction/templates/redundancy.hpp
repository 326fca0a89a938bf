// Templates that need not be tried, because earlier ones span all their operators. There are two
// reasons for that:
//
//     the group          a template and its image have the same orbit sums;
//     the product rule   ∂(AB…) = (DA)B… + A(DB)… + … relates templates, index by index. Once all
//                        but one of them are spanned, so is the last.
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
