// The details of field_details.hpp, in the JSON that users read.
#pragma once

#include "hadrons/hadron_operator.hpp"
#include "results/field_details.hpp"
#include "results/json.hpp"

namespace opbasis {

OrderedJson fieldDetailsToJson(const FieldDetails& details);
FieldDetails fieldDetailsFrom(const OrderedJson& json);

OrderedJson hadronDetailsToJson(const HadronDetails& details);
HadronDetails hadronDetailsFrom(const OrderedJson& json);

/// The fields `norm_squared` and `products`, for a contraction code.
OrderedJson hadronRowToJson(const HadronProblem& problem, const HadronOperator& row);

} // namespace opbasis
