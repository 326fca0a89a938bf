// The commands `plugins` and `new-plugin`.

#include "commands.hpp"
#include "terminal.hpp"
#include "whole_file.hpp"

#include <opbasis/installation.hpp>

#include <iostream>

namespace opbasis::host {

int plugins(const Arguments& arguments) {
  int status = 0;
  for (const auto& [name, file] : availablePlugins(arguments.options.pluginPath)) {
    try {
      std::cout << describePlugin(file);
    } catch (const InputError& error) {
      tell(error.what());
      status = 2;
    }
  }
  return status;
}

int newPlugin(const Arguments& arguments) {
  namespace fs = std::filesystem;
  const fs::path directory = (fs::path(arguments.subject) / "").parent_path();
  const std::string name = directory.filename().string();
  const std::map<std::string, std::string> project = pluginProject(name);
  if (fs::exists(directory)) {
    throw InputError(directory.string() + " exists already, and is left as it is");
  }
  fs::create_directories(directory);
  for (const auto& file : project) {
    writeWholeFile(directory / file.first, [&](std::ostream& out) { out << file.second; });
  }
  std::cout << "Wrote the plugin project " << directory.string() << ". To build and run it:\n\n"
            << "  cd " << directory.string() << "\n"
            << "  cmake -B build\n  cmake --build build\n"
            << "  opbasis-host " << name << ".yaml --plugin-path build\n";
  return 0;
}

} // namespace opbasis::host
