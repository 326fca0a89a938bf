#pragma once

#include <filesystem>

namespace opbasis {

/// Whether the file starts as a shared library but is shorter than its own headers say. The dynamic
/// loader would map the missing part, and the process would die on touching it.
bool isTruncatedLibrary(const std::filesystem::path& file);

} // namespace opbasis
