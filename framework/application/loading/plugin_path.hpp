#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace opbasis {

/// The directories in which plugins are looked for by name.
class PluginPath {
public:
  /// `first`, then $OPBASIS_PLUGIN_PATH, then the plugins installed beside the library.
  explicit PluginPath(std::vector<std::filesystem::path> first);

  /// NAME.so or libNAME.so in the first directory that has one.
  std::map<std::string, std::filesystem::path> available() const;
  /// A name on the path, or the path of a library, relative to `base`.
  std::filesystem::path find(const std::string& nameOrPath,
                             const std::filesystem::path& base) const;

private:
  std::vector<std::filesystem::path> directories_;
};

/// The directory that holds this library.
std::filesystem::path libraryDirectory();

} // namespace opbasis
