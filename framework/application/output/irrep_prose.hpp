#pragma once

#include <string>
#include <string_view>

namespace opbasis {

/// Plain text after `escape`, with each irrep of H(4), such as tau_1^(6), set by `pattern`. That is
/// a format string, which is given the lower and the upper index.
std::string withTypesetIrreps(const std::string& text, std::string (*escape)(std::string_view),
                              std::string_view pattern);

} // namespace opbasis
