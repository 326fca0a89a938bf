// Most operators are stored as
//
//     {"orbit":[["coefficient",[letter,…]]],"template":[letter,…]}
//
// with a field "unlisted" at the end if they have one. For this one shape of JSON, the text is
// written and read directly. The JSON library would take a fifth of the time of `show`.
#pragma once

#include "results/operator_data.hpp"

namespace opbasis {

std::string storedOrbit(const OperatorData& orbit);
/// Nothing if the text has any other shape.
std::optional<OperatorData> orbitFromStoredForm(std::string_view stored,
                                                const std::vector<Symbol>& symbols);

} // namespace opbasis
