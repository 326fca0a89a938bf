#include "support/parallel.hpp"

#include "support/stopping.hpp"

#include <tbb/parallel_for.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <stdexcept>

namespace opbasis {
namespace {

/// When a task throws, oneTBB cuts short the loops within the other tasks, and lets them return as
/// if they were done. What follows such a loop must not run. The first exception is the one that
/// reaches the caller.
void throwIfCutShort(tbb::task_group_context& loop) {
  if (loop.is_group_execution_cancelled()) {
    throw std::runtime_error("a loop was cut short, since other work has failed");
  }
}

} // namespace

void withThreads(int threads, const std::function<void()>& work) {
  tbb::task_arena(threads > 0 ? std::min(threads, threadCount()) : int{tbb::task_arena::automatic})
      .execute(stoppingWithCaller(work));
}

int threadCount() {
  return tbb::this_task_arena::max_concurrency();
}

int threadNumber() {
  return std::max(tbb::this_task_arena::current_thread_index(), 0);
}

void apartFromOtherWork(const std::function<void()>& work) {
  tbb::this_task_arena::isolate(work);
}

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work) {
  apartFromOtherWork([&] { parallelForNested(count, work); });
}

void parallelForNested(std::size_t count, const std::function<void(std::size_t)>& work) {
  tbb::task_group_context loop;
  tbb::parallel_for(std::size_t{0}, count, stoppingWithCaller(work), loop);
  throwIfCutShort(loop);
}

void parallelPipeline(std::size_t count, std::size_t window,
                      const std::function<void(std::size_t)>& produce,
                      const std::function<void(std::size_t)>& consume) {
  std::size_t next = 0;
  const auto cut = [&](tbb::flow_control& control) {
    if (next == count) {
      control.stop();
    }
    return next++;
  };
  const auto work = [task = stoppingWithCaller(produce)](std::size_t k) {
    task(k);
    return k;
  };
  tbb::task_group_context loop;
  tbb::parallel_pipeline(
      window,
      tbb::make_filter<void, std::size_t>(tbb::filter_mode::serial_in_order, cut) &
          tbb::make_filter<std::size_t, std::size_t>(tbb::filter_mode::parallel, work) &
          tbb::make_filter<std::size_t, void>(tbb::filter_mode::serial_in_order,
                                              stoppingWithCaller(consume)),
      loop);
  throwIfCutShort(loop);
}

} // namespace opbasis
