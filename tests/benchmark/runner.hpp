// Runs jobs as a user does: whole processes, each build in a directory of its own. If another build
// is timed beside this one, the two take turns, so that both meet the same load on the machine.
#pragma once

#include "process.hpp"

#include <optional>

namespace opbasis::benchmark {

using Words = std::vector<std::string>;

struct Job {
  /// The arguments of the host.
  Words arguments;
  /// Whether each run starts from an empty catalogue, or from that of the last job that did.
  bool isFresh = true;
};

struct Timing {
  Usage own;
  /// Nothing if there is no other build, or if it cannot do the job.
  std::optional<Usage> other;
};

/// What a job has printed.
struct Printed {
  std::string lastLine;
  std::size_t hash = 0;

  friend bool operator==(const Printed&, const Printed&) = default;
};

class Runner {
public:
  /// `other` is the path of another build's opbasis-host, or empty.
  Runner(std::filesystem::path own, std::filesystem::path other, int mostRuns);
  Runner(const Runner&) = delete;
  Runner& operator=(const Runner&) = delete;
  ~Runner();

  bool hasOther() const { return !other_.empty(); }
  /// For further files. It is removed at the end.
  const std::filesystem::path& directory() const { return directory_; }
  /// Returns its path.
  std::string writeConfiguration(const std::string& text) const;

  /// The median of as many runs as fit into a few seconds.
  Timing time(const Job& job) const;
  /// That of this build alone.
  Usage timeOwn(const Job& job) const;
  /// One run of each build, for what it prints or stores.
  Timing run(const Job& job) const;

  /// In the last run of each.
  Printed printedByOwn() const;
  Printed printedByOther() const;

private:
  Usage runOwn(const Job& job) const;
  std::optional<Usage> runOther(const Job& job) const;
  Timing median(const Job& job, bool withOther) const;

  std::filesystem::path own_;
  std::filesystem::path other_;
  int mostRuns_;
  std::filesystem::path directory_;
};

} // namespace opbasis::benchmark
