#include "progress_line.hpp"

#include <opbasis/messages.hpp>

#include <fmt/format.h>

#include <sys/ioctl.h>
#include <unistd.h>

#include <iostream>
#include <utility>

namespace opbasis::host {

ProgressLine::~ProgressLine() {
  {
    const std::scoped_lock lock(mutex_);
    finished_ = true;
  }
  changed_.notify_one();
  thread_.join();
}

void ProgressLine::update(const std::string& work, double fraction) {
  const std::scoped_lock lock(mutex_);
  work_ = work;
  fraction_ = fraction;
  timeLeft_.note(work, fraction, seconds());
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

double ProgressLine::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

std::string ProgressLine::text() const {
  std::string line = fmt::format("[{:.0f} s] {}", seconds(), oneLine(work_));
  if (fraction_ > 0 && fraction_ < 1) {
    line += fmt::format(" {:.0f}%", 100 * fraction_);
  }
  const std::optional<std::string> left = timeLeft_.text();
  return left ? line + ", " + *left : line;
}

void ProgressLine::draw() {
  const bool isTerminal = isatty(STDERR_FILENO) != 0;
  const std::chrono::milliseconds pause(isTerminal ? 250 : 60'000);
  std::unique_lock lock(mutex_);
  while (!changed_.wait_for(lock, pause, [this] { return finished_; })) {
    if (work_.empty()) {
      continue;
    }
    const std::string line = text();
    if (!isTerminal) {
      std::cerr << line + '\n';
      continue;
    }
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
