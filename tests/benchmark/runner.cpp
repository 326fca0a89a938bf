#include "runner.hpp"

#include <algorithm>
#include <cstdlib>
#include <fstream>

namespace opbasis::benchmark {
namespace {

namespace fs = std::filesystem;

Usage runIn(const fs::path& directory, const fs::path& host, const Job& job) {
  if (job.isFresh) {
    fs::remove_all(directory);
  }
  fs::create_directories(directory);
  Words command{host.string()};
  command.insert(command.end(), job.arguments.begin(), job.arguments.end());
  command.insert(command.end(), {"--catalogue", "opbasis.db"});
  return measure(command, directory);
}

Usage medianOf(std::vector<Usage> runs) {
  std::ranges::sort(runs, {}, &Usage::seconds);
  return runs[runs.size() / 2];
}

Printed printedIn(const fs::path& directory) {
  std::ifstream in(directory / "output");
  Printed printed;
  for (std::string line; std::getline(in, line);) {
    printed = {line, printed.hash * 31 + std::hash<std::string>()(line)};
  }
  return printed;
}

} // namespace

Runner::Runner(fs::path own, fs::path other, int mostRuns)
    : own_(std::move(own)), other_(std::move(other)), mostRuns_(mostRuns) {
  std::string pattern = (fs::temp_directory_path() / "opbasis-benchmark-XXXXXX").string();
  if (mkdtemp(pattern.data()) == nullptr) {
    throw std::runtime_error("cannot make a temporary directory");
  }
  directory_ = pattern;
}

Runner::~Runner() {
  std::error_code ignored;
  fs::remove_all(directory_, ignored);
}

std::string Runner::writeConfiguration(const std::string& text) const {
  const fs::path file = directory_ / "basis.yaml";
  std::ofstream(file) << text;
  return file.string();
}

Usage Runner::runOwn(const Job& job) const {
  return runIn(directory_ / "own", own_, job);
}

/// An older build lacks some keys and steps.
std::optional<Usage> Runner::runOther(const Job& job) const {
  try {
    return hasOther() ? std::optional(runIn(directory_ / "other", other_, job)) : std::nullopt;
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
}

Timing Runner::run(const Job& job) const {
  return {runOwn(job), runOther(job)};
}

Timing Runner::median(const Job& job, bool withOther) const {
  constexpr double enoughSeconds = 5;
  std::vector<Usage> own;
  std::vector<Usage> other;
  for (double seconds = 0; std::ssize(own) < mostRuns_ && seconds < enoughSeconds;) {
    seconds += own.emplace_back(runOwn(job)).seconds;
    const std::optional<Usage> beside = withOther ? runOther(job) : std::nullopt;
    withOther = beside.has_value();
    if (beside) {
      other.push_back(*beside);
    }
  }
  return {medianOf(own), withOther ? std::optional(medianOf(other)) : std::nullopt};
}

Timing Runner::time(const Job& job) const {
  return median(job, true);
}

Usage Runner::timeOwn(const Job& job) const {
  return median(job, false).own;
}

Printed Runner::printedByOwn() const {
  return printedIn(directory_ / "own");
}

Printed Runner::printedByOther() const {
  return printedIn(directory_ / "other");
}

} // namespace opbasis::benchmark
