#pragma once

#include <atomic>
#include <functional>
#include <mutex>

namespace opbasis {

/// Counts the tasks that threads have finished, and tells `report` the fraction about a hundred
/// times, from one thread at a time. `report` may be empty.
class SharedProgress {
public:
  SharedProgress(std::size_t tasks, std::function<void(double)> report)
      : tasks_(tasks), report_(std::move(report)) {}

  void finishOne() {
    if (++finished_ % (tasks_ / 100 + 1) == 0 && report_) {
      const std::scoped_lock lock(mutex_);
      report_(static_cast<double>(finished_) / static_cast<double>(tasks_));
    }
  }

private:
  std::size_t tasks_;
  std::function<void(double)> report_;
  std::atomic<std::size_t> finished_ = 0;
  std::mutex mutex_;
};

} // namespace opbasis
