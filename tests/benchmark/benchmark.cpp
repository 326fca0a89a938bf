// Times the host as a user runs it: the whole process, from an empty catalogue, certified, stored
// and printed in the default format.

#include "tables.hpp"

#include <algorithm>
#include <iostream>
#include <set>

namespace opbasis::benchmark {
namespace {

namespace fs = std::filesystem;

struct Arguments {
  Settings settings;
  fs::path otherHost;
  std::set<std::string> tableNames;
};

class BadArguments : public std::invalid_argument {
public:
  using std::invalid_argument::invalid_argument;
};

/// Of the program itself, or of a build or an installation that has it.
fs::path hostAt(const fs::path& path) {
  for (const fs::path& host : {path, path / "bin/opbasis-host"}) {
    if (fs::is_regular_file(host)) {
      return fs::absolute(host);
    }
  }
  throw BadArguments(path.string() + " is no opbasis-host, and has none in bin");
}

Arguments read(const Words& words) {
  Arguments arguments;
  for (auto word = words.begin(); word != words.end(); ++word) {
    const bool hasValue = word + 1 != words.end();
    if (*word == "--quick") {
      arguments.settings.isQuick = true;
    } else if (*word == "--beside" && hasValue) {
      arguments.otherHost = hostAt(*++word);
    } else if (*word == "--table" && hasValue) {
      if (std::ranges::count(tables(), *++word, &Table::name) == 0) {
        throw BadArguments("there is no table " + *word);
      }
      arguments.tableNames.insert(*word);
    } else if (fs::exists(fs::path(*word) / "examples/findBasis.py")) {
      arguments.settings.python = fs::absolute(*word);
    } else {
      throw BadArguments("cannot use the argument " + *word);
    }
  }
  return arguments;
}

void printUsage() {
  std::cerr << "usage: benchmark [--quick] [--beside BUILD] [--table NAME]... [DIRECTORY of the "
               "Python package, with examples/findBasis.py]\nThe tables are:";
  for (const Table& table : tables()) {
    std::cerr << ' ' << table.name;
  }
  std::cerr << '\n';
}

void printTables(const Arguments& arguments) {
  constexpr int mostRuns = 21;
  const Runner runner(HOST, arguments.otherHost, arguments.settings.isQuick ? 1 : mostRuns);
  for (const Table& table : tables()) {
    if (arguments.tableNames.empty() ? table.isUsual : arguments.tableNames.contains(table.name)) {
      table.print(runner, arguments.settings);
    }
  }
}

} // namespace
} // namespace opbasis::benchmark

int main(int argc, char** argv) try {
  opbasis::benchmark::printTables(opbasis::benchmark::read({argv + 1, argv + argc}));
} catch (const opbasis::benchmark::BadArguments& error) {
  std::cerr << "benchmark: " << error.what() << '\n';
  opbasis::benchmark::printUsage();
  return 2;
} catch (const std::exception& error) {
  std::cerr << "benchmark: " << error.what() << '\n';
  return 1;
}
