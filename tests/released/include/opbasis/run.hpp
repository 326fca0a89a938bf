// Running pipelines from a program. A fault in the input throws an InputError.
#pragma once

#include <opbasis/error.hpp>
#include <opbasis/result.hpp>

#include <filesystem>
#include <functional>
#include <iosfwd>

namespace opbasis {

/// Input past these is refused before any work.
struct Limits {
  /// Of a configuration or an operator file, and of a configuration once its aliases are expanded.
  std::int64_t fileBytes = std::int64_t{16} << 20;
  std::int64_t groupOrder = std::int64_t{1} << 20;
  /// Of the predicted off-shell size of a basis.
  std::int64_t basisSize = 100'000;
};

struct RunOptions {
  /// Where results are looked up and recorded. Empty for nowhere.
  std::filesystem::path catalogue;
  /// Computes again what the catalogue already holds.
  bool fresh = false;
  /// 0 for all cores.
  int threads = 0;
  /// Searched before $OPBASIS_PLUGIN_PATH and the installed plugins.
  std::vector<std::filesystem::path> pluginPath;
  /// If not empty, these replace the dimensions of the steps.
  std::vector<Rational> dimensions;
  Limits limits;
  /// Told what is being done, and what fraction of it is finished. Called by one thread at a time.
  std::function<void(const std::string& work, double fraction)> progress;
  /// If set, it is told why a result could not be recorded, and the run goes on. If not, that
  /// throws.
  std::function<void(const std::string& cause)> recordingFailed;
};

std::vector<Result> runFile(const std::filesystem::path& configuration,
                            const RunOptions& options = {});
/// Runs a configuration given as YAML. Paths in it are relative to the working directory.
std::vector<Result> runText(const std::string& yaml, const RunOptions& options = {});

std::vector<std::string> formatNames();
/// `brief` leaves the operators out.
void writeResults(std::ostream& out, const std::vector<Result>& results, const std::string& format,
                  bool brief = false);

std::string version();

} // namespace opbasis
