#pragma once

#include "time_left.hpp"

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

namespace opbasis::host {

/// A line on standard error that shows the work in hand, once that has taken a moment. On a
/// terminal it is kept up to date. Anywhere else, such as in the log of a batch job, one is added a
/// minute.
class ProgressLine {
public:
  ProgressLine() = default;
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  void update(const std::string& work, double fraction);
  /// Clears the line, which stays away until the next update.
  void hide();

private:
  void draw();
  void clear();
  double seconds() const;
  std::string text() const;

  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::mutex mutex_;
  std::condition_variable changed_;
  bool finished_ = false;
  bool drawn_ = false;
  std::string work_;
  double fraction_ = 0;
  TimeLeft timeLeft_;
  std::thread thread_{[this] { draw(); }};
};

} // namespace opbasis::host
