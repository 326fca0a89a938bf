#pragma once

// Reading a user's text files.

#include <cstdint>
#include <filesystem>
#include <string>

namespace opbasis {

/// As UTF-8 with \n line ends, whether it was saved as UTF-8, UTF-16 or Latin-1. `source` names
/// the text in messages.
std::string decodeText(const std::string& bytes, const std::string& source);

/// Throws an InputError unless the whole file can be read.
std::string readTextFile(const std::filesystem::path& file, std::int64_t mostBytes);

} // namespace opbasis
