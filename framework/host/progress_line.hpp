#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

namespace opbasis::host {

/// A line on standard error that shows the work in hand. It appears only on a terminal, and only
/// once the work has taken a moment.
class ProgressLine {
public:
  ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  void update(const std::string& work, double fraction);
  /// Clears the line, which stays away until the next update.
  void hide();

private:
  void draw();
  void clear();

  std::mutex mutex_;
  std::condition_variable changed_;
  bool finished_ = false;
  bool drawn_ = false;
  std::string work_;
  double fraction_ = 0;
  std::thread thread_;
};

} // namespace opbasis::host
