#include "support/parallel.hpp"

#include "support/stopping.hpp"

#include <tbb/parallel_for.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

namespace opbasis {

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

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work) {
  // While it waits, the calling thread is not to start on other work that uses its PerThread
  // values.
  tbb::this_task_arena::isolate(
      [&] { tbb::parallel_for(std::size_t{0}, count, stoppingWithCaller(work)); });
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
  tbb::parallel_pipeline(
      window, tbb::make_filter<void, std::size_t>(tbb::filter_mode::serial_in_order, cut) &
                  tbb::make_filter<std::size_t, std::size_t>(tbb::filter_mode::parallel, work) &
                  tbb::make_filter<std::size_t, void>(tbb::filter_mode::serial_in_order,
                                                      stoppingWithCaller(consume)));
}

} // namespace opbasis
