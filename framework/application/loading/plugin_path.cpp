#include "loading/plugin_path.hpp"

#include "support/text.hpp"

#include <opbasis/error.hpp>

#define BOOST_DLL_USE_STD_FS
#include <boost/dll/runtime_symbol_info.hpp>

#include <cstdlib>

namespace opbasis {

namespace fs = std::filesystem;

fs::path libraryDirectory() {
  return fs::canonical(boost::dll::this_line_location()).parent_path();
}

PluginPath::PluginPath(std::vector<fs::path> first) : directories_(std::move(first)) {
  for (const fs::path& directory : directories_) {
    std::error_code error;
    const fs::directory_iterator entries(directory, error);
    if (error) {
      throw InputError("the plugin directory " + directory.string() +
                       (error == std::errc::no_such_file_or_directory
                            ? " does not exist"
                            : " cannot be read: " + error.message()));
    }
  }
  if (const char* variable = std::getenv("OPBASIS_PLUGIN_PATH")) {
    for (const std::string& directory : split(variable, ':')) {
      directories_.emplace_back(directory);
    }
  }
  directories_.push_back(libraryDirectory() / "opbasis" / "plugins");
}

std::map<std::string, fs::path> PluginPath::available() const {
  std::map<std::string, fs::path> files;
  for (const fs::path& directory : directories_) {
    std::error_code unreadable;
    for (const fs::directory_entry& entry : fs::directory_iterator(directory, unreadable)) {
      if (entry.path().extension() == ".so") {
        files.emplace(entry.path().stem().string(), entry.path());
      }
    }
  }
  return files;
}

fs::path PluginPath::find(const std::string& nameOrPath, const fs::path& base) const {
  if (contains(nameOrPath, '/') || nameOrPath.ends_with(".so")) {
    return base / nameOrPath;
  }
  const auto files = available();
  for (const std::string& stem : {nameOrPath, "lib" + nameOrPath}) {
    if (files.contains(stem)) {
      return files.at(stem);
    }
  }
  std::vector<std::string> names;
  names.reserve(files.size());
  for (const auto& entry : files) {
    names.push_back(entry.first);
  }
  throw InputError(unknownName("plugin", nameOrPath, names) +
                   " (--plugin-path adds a directory to look in)");
}

} // namespace opbasis
