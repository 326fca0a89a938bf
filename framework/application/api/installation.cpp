#include <opbasis/installation.hpp>

#include "loading/plugin_path.hpp"
#include "pipeline/description.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace opbasis {

std::map<std::string, std::filesystem::path>
availablePlugins(const std::vector<std::filesystem::path>& first) {
  return PluginPath(first).available();
}

std::string describePlugin(const std::filesystem::path& file) {
  Toolbox toolbox;
  loadPlugin(file, toolbox);
  return describeToolbox(toolbox);
}

std::map<std::string, std::string> pluginProject(const std::string& name) {
  const std::array reservedByCmake{"all", "clean", "help", "install", "test"};
  if (!isName(replaced(name, "-", "_")) || contains(reservedByCmake, name)) {
    throw InputError("a plugin cannot be called '" + name +
                     "': it needs a name of letters, digits, - and _ "
                     "that CMake does not reserve");
  }
  const std::filesystem::path skeleton = libraryDirectory() / "opbasis" / "skeleton";
  const std::filesystem::path package = libraryDirectory() / "cmake" / "opbasis";

  std::map<std::string, std::string> files;
  for (const std::filesystem::directory_entry& file :
       std::filesystem::directory_iterator(skeleton)) {
    std::string text = readTextFile(file.path(), Limits().fileBytes);
    text = replaced(text, "@NAME@", name);
    text = replaced(text, "@PACKAGE@", package.string());
    files[replaced(file.path().filename().string(), "NAME", name)] = text;
  }
  return files;
}

} // namespace opbasis
