#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace opbasis {

inline constexpr std::size_t deepestYamlNesting = 32;

/// Makes a configuration fit for the YAML library, line for line. It quotes bare signs, as in
/// `C: -`, and makes pasted dashes and spaces plain where they are structure. No value changes.
///
/// It refuses what that library would misread in silence: an unclosed quote, a tag, and a second
/// document. It also refuses too deep a nesting, too many values and too long a value, because
/// the library holds a whole bracket in memory before it reports any of it, and is slow.
std::string prepareYaml(std::string_view text, const std::string& source, std::int64_t mostBytes);

} // namespace opbasis
