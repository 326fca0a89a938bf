// The library's side of <opbasis/stop.hpp>. Each thread knows the flag of the work that it is
// doing, and parallel.hpp hands that on to the threads that share the work.
#pragma once

#include <opbasis/stop.hpp>

namespace opbasis {

/// Throws Stopped if this thread's work is to stop. It costs a few instructions. Every task of
/// parallel.hpp starts with it, and a loop that can run for a second belongs on one or calls this.
void stopIfAsked();

/// While it lives, this thread obeys `stop`. Null stands for work that nothing stops.
class StopScope {
public:
  explicit StopScope(const std::atomic<bool>* stop);
  StopScope(const StopScope&) = delete;
  StopScope& operator=(const StopScope&) = delete;
  ~StopScope();

  /// The flag that this thread obeys.
  static const std::atomic<bool>* current();

private:
  const std::atomic<bool>* outer_;
};

/// `task` for another thread: it stops when the calling thread's work does. It refers to `task`.
template <class Task>
auto stoppingWithCaller(const Task& task) {
  return [&task, stop = StopScope::current()](auto... arguments) {
    const StopScope scope(stop);
    stopIfAsked();
    task(arguments...);
  };
}

} // namespace opbasis
