// Making messages in the manner of the library's own, for programs that talk to a person.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace opbasis {

/// The position of the keyword that `typed` is, in any letter case and in American spelling too.
std::optional<std::size_t> findKeyword(std::string_view typed,
                                       const std::vector<std::string>& keywords);
/// "unknown KIND 'NAME'", with the nearest of `known` if one is near, else with all of them.
std::string unknownName(std::string_view kind, std::string_view name,
                        const std::vector<std::string>& known);

/// Its start and its end, if it is too long to quote in a message.
std::string shortened(std::string_view text, std::size_t mostBytes = 80);
/// The text with a space for each control character, so that it stays on its line.
std::string oneLine(std::string_view text);
/// With an escape such as \u001b for each stray byte, and for each control character but the line
/// end and the tab. Inside a JSON string that escape means the character itself.
std::string printable(std::string_view text);

} // namespace opbasis
