#include "support/stopping.hpp"

#include <utility>

namespace opbasis {
namespace {

thread_local const std::atomic<bool>* stopFlagOfThread = nullptr;

} // namespace

const char* Stopped::what() const noexcept {
  return "the work was stopped";
}

void stopIfAsked() {
  const std::atomic<bool>* stop = stopFlagOfThread;
  if (stop != nullptr && stop->load(std::memory_order_relaxed)) {
    throw Stopped();
  }
}

StopScope::StopScope(const std::atomic<bool>* stop)
    : outer_(std::exchange(stopFlagOfThread, stop)) {}

StopScope::~StopScope() {
  stopFlagOfThread = outer_;
}

const std::atomic<bool>* StopScope::current() {
  return stopFlagOfThread;
}

void runStoppable(const std::atomic<bool>& stop, const std::function<void()>& work) {
  const StopScope scope(&stop);
  work();
}

} // namespace opbasis
