#pragma once

#include "conversions.hpp"

#include <opbasis/record.hpp>
#include <opbasis/stop.hpp>

#include <mutex>

namespace opbasis::python {

/// What passes between the thread that does a piece of long work and the one that waits for it.
/// The module work.py has the other half.
class Task {
public:
  using Progress = std::pair<std::string, double>;

  /// Calls `work` without the interpreter's lock, and so that `stop` ends it.
  template <class Work>
  auto run(const Work& work) {
    const py::gil_scoped_release unlocked;
    std::optional<decltype(work())> answer;
    runStoppable(stop_, [&] { answer.emplace(work()); });
    return std::move(*answer);
  }

  void stop() { stop_ = true; }

  void setProgress(const std::string& work, double fraction);
  std::optional<Progress> progress() const;

  /// It refers to this task.
  Notify notifier();
  /// Those that have come since the last call.
  std::vector<std::string> takeNotices();

private:
  std::atomic<bool> stop_ = false;
  mutable std::mutex mutex_;
  std::optional<Progress> progress_;
  std::vector<std::string> notices_;
};

} // namespace opbasis::python
