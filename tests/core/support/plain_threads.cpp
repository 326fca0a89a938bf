// parallel.hpp on plain threads, for ThreadSanitizer, which cannot see into oneTBB.

#include "support/parallel.hpp"

#include "support/stopping.hpp"

#include <atomic>
#include <condition_variable>
#include <future>
#include <mutex>

namespace opbasis {
namespace {

constexpr int threads = 3;
thread_local int number = 0;

/// Nested work gets further threads, with numbers that no other running thread has.
constexpr int mostNumbers = threads * threads;

void onAllThreads(const std::function<void()>& work) {
  thread_local int stride = threads;
  std::vector<std::future<void>> others;
  const int own = stride;
  for (int k = 1; k < threads && own > 0; ++k) {
    others.push_back(std::async(std::launch::async, [&work, own, next = number + k * own] {
      number = next;
      stride = own / threads;
      work();
    }));
  }
  const std::unique_ptr<const int, void (*)(const int*)> restore(
      &own, [](const int* before) { stride = *before; });
  stride = own / threads;
  work();
  for (std::future<void>& other : others) {
    other.get();
  }
}

} // namespace

void withThreads(int /*threads*/, const std::function<void()>& work) {
  work();
}

int threadCount() {
  return mostNumbers;
}

int threadNumber() {
  return number;
}

void apartFromOtherWork(const std::function<void()>& work) {
  work();
}

void parallelForNested(std::size_t count, const std::function<void(std::size_t)>& work) {
  parallelFor(count, work);
}

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work) {
  std::atomic<std::size_t> next = 0;
  const auto task = stoppingWithCaller(work);
  onAllThreads([&] {
    for (std::size_t k = next.fetch_add(1, std::memory_order_relaxed); k < count;
         k = next.fetch_add(1, std::memory_order_relaxed)) {
      task(k);
    }
  });
}

void parallelPipeline(std::size_t count, std::size_t /*window*/,
                      const std::function<void(std::size_t)>& produce,
                      const std::function<void(std::size_t)>& consume) {
  std::mutex mutex;
  std::condition_variable turn;
  std::size_t consumed = 0;
  bool failed = false;
  parallelFor(count, [&](std::size_t k) {
    try {
      produce(k);
      std::unique_lock lock(mutex);
      turn.wait(lock, [&] { return consumed == k || failed; });
      if (!failed) {
        consume(k);
      }
      ++consumed;
    } catch (...) {
      const std::scoped_lock lock(mutex);
      failed = true;
      turn.notify_all();
      throw;
    }
    turn.notify_all();
  });
}

} // namespace opbasis
