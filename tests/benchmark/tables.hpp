// The tables of docs/reference/performance.md.
#pragma once

#include "runner.hpp"

#include <functional>

namespace opbasis::benchmark {

struct Settings {
  /// Whether to stop at dimension 6.
  bool isQuick = false;
  /// A copy of the Python package, or empty.
  std::filesystem::path python;
};

struct Table {
  std::string name;
  /// Whether it is printed when none is named.
  bool isUsual = true;
  std::function<void(const Runner&, const Settings&)> print;
};

const std::vector<Table>& tables();

} // namespace opbasis::benchmark
