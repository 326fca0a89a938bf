#pragma once

// What the catalogue keeps of a result.

#include <opbasis/error.hpp>
#include <opbasis/result.hpp>

namespace opbasis {

/// The last time that a run gave a result, whether it computed it or looked it up.
struct Use {
  /// The same for all results of that run.
  std::int64_t run = 0;
  /// In microseconds since 1970. 0 for now.
  std::int64_t time = 0;
};

/// Where a result came from.
struct Provenance {
  std::string key;
  std::string programVersion;
  std::string configuration;
  std::string problem;
  /// Names and versions.
  std::vector<std::pair<std::string, std::string>> plugins;
  /// In UTC. Empty for now.
  std::string created;
  Use use = {};
};

struct StoredResult {
  Result result;
  Provenance provenance;
  /// For each operator, what its text was printed from. Each is empty before schema 3. Those
  /// of operators that the result does not list follow.
  std::vector<std::string> operatorData = {};
};

/// What a result is looked up by.
struct Label {
  /// Its row in the tables.
  std::int64_t number = 0;
  std::string id;
  std::string name;
  std::optional<Rational> dimension;
  Use use;
  /// Whether all this is as it was stored.
  bool sound = true;
  /// Whether the result's row is gone, and just its seal is left. It is then called `lost-NUMBER`.
  bool lost = false;
};

} // namespace opbasis
