#include "progress_line.hpp"

#include <opbasis/messages.hpp>

#include <fmt/format.h>

#include <sys/ioctl.h>
#include <unistd.h>

#include <iostream>
#include <utility>

namespace opbasis::host {

ProgressLine::ProgressLine() {
  if (isatty(STDERR_FILENO) != 0) {
    thread_ = std::thread([this] { draw(); });
  }
}

ProgressLine::~ProgressLine() {
  {
    const std::scoped_lock lock(mutex_);
    finished_ = true;
  }
  changed_.notify_one();
  if (thread_.joinable()) {
    thread_.join();
  }
}

void ProgressLine::update(const std::string& work, double fraction) {
  const std::scoped_lock lock(mutex_);
  work_ = work;
  fraction_ = fraction;
}

void ProgressLine::hide() {
  const std::scoped_lock lock(mutex_);
  work_.clear();
  clear();
}

void ProgressLine::clear() {
  if (std::exchange(drawn_, false)) {
    std::cerr << "\r\033[K" << std::flush;
  }
}

void ProgressLine::draw() {
  const auto start = std::chrono::steady_clock::now();
  std::unique_lock lock(mutex_);
  while (!changed_.wait_for(lock, std::chrono::milliseconds(250), [this] { return finished_; })) {
    if (work_.empty()) {
      continue;
    }
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    const std::string line =
        fmt::format("[{:.0f} s] {}{}", elapsed.count(), oneLine(work_),
                    fraction_ > 0 && fraction_ < 1 ? fmt::format(" {:.0f}%", 100 * fraction_) : "");
    winsize window{};
    ioctl(STDERR_FILENO, TIOCGWINSZ, &window);
    constexpr int narrowest = 8;
    clear();
    std::cerr << (window.ws_col > narrowest ? shortened(line, window.ws_col - 2) : line)
              << std::flush;
    drawn_ = true;
  }
  clear();
}

} // namespace opbasis::host
