#include "commands.hpp"

#include "loading/plugin_path.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "support/whole_file.hpp"

#include <iostream>

namespace opbasis::host {

namespace fs = std::filesystem;

int newPlugin(const Arguments& arguments) {
  const fs::path directory = (fs::path(arguments.subject) / "").parent_path();
  const std::string name = directory.filename().string();
  std::string plain = name;
  std::replace(plain.begin(), plain.end(), '-', '_');
  if (!isName(plain) || contains(std::array{"all", "clean", "help", "install", "test"}, name)) {
    throw InputError("a plugin cannot be called '" + name +
                     "': it needs a name of letters, digits, - and _ "
                     "that CMake does not reserve");
  }
  if (fs::exists(directory)) {
    throw InputError(directory.string() + " exists already, and is left as it is");
  }
  fs::create_directories(directory);
  for (const fs::directory_entry& file :
       fs::directory_iterator(libraryDirectory() / "opbasis" / "skeleton")) {
    std::string text =
        replaced(readTextFile(file.path(), arguments.options.limits.fileBytes), "@NAME@", name);
    text = replaced(text, "@PACKAGE@", (libraryDirectory() / "cmake" / "opbasis").string());
    writeWholeFile(directory / replaced(file.path().filename().string(), "NAME", name),
                   [&](std::ostream& out) { out << text; });
  }
  std::cout << "Wrote the plugin project " << directory.string() << ". To build and run it:\n\n"
            << "  cd " << directory.string() << "\n"
            << "  cmake -B build\n  cmake --build build\n"
            << "  opbasis-host " << name << ".yaml --plugin-path build\n";
  return 0;
}

} // namespace opbasis::host
