#pragma once

#include <filesystem>
#include <functional>
#include <iosfwd>

namespace opbasis::host {

/// Writes a whole file, with the mode that it had, or leaves it as it was. A device, a pipe or an
/// open descriptor such as /dev/stdout cannot be replaced, so it is written through.
void writeWholeFile(const std::filesystem::path& file,
                    const std::function<void(std::ostream&)>& write);

/// Follows symbolic links, to a file that need not exist or to a descriptor.
std::filesystem::path endOfLinks(const std::filesystem::path& file);

/// Whether writeWholeFile would put a new file in the place of this one.
bool wouldBeReplaced(const std::filesystem::path& file);

} // namespace opbasis::host
