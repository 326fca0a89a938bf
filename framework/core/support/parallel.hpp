#pragma once

// All use of threads. The scheduler is oneTBB's, whose headers stay in parallel.cpp.

#include <algorithm>
#include <functional>
#include <memory>
#include <vector>

namespace opbasis {

/// Runs `work` with at most this many threads; with all cores for 0.
void withThreads(int threads, const std::function<void()>& work);
int threadCount();
/// Below threadCount().
int threadNumber();

/// While the calling thread waits for the threads that share `work`, it starts on nothing else. So
/// it may be in the middle of using its PerThread values.
void apartFromOtherWork(const std::function<void()>& work);

/// It runs apart from other work.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work);
/// It does not, so that the threads of a loop around it can join in when they have nothing left.
void parallelForNested(std::size_t count, const std::function<void(std::size_t)>& work);

/// Calls `produce(k)` side by side and `consume(k)` in order, with at most `window` values of k
/// between the two.
void parallelPipeline(std::size_t count, std::size_t window,
                      const std::function<void(std::size_t)>& produce,
                      const std::function<void(std::size_t)>& consume);

/// Computes `produce(k)` side by side, in batches, and hands each to `consume(k, value)` in order.
template <class Value, class Produce, class Consume>
void inOrder(std::size_t count, std::size_t batchSize, Produce produce, Consume consume) {
  std::vector<std::vector<Value>> batches(std::size_t{8} * threadCount());
  parallelPipeline((count + batchSize - 1) / batchSize, batches.size(),
                   [&](std::size_t batch) {
                     for (std::size_t k = batch * batchSize;
                          k < std::min((batch + 1) * batchSize, count); ++k) {
                       batches[batch % batches.size()].push_back(produce(k));
                     }
                   },
                   [&](std::size_t batch) {
                     std::size_t k = batch * batchSize;
                     for (Value& value : batches[batch % batches.size()]) {
                       consume(k++, std::move(value));
                     }
                     batches[batch % batches.size()].clear();
                   });
}

/// One T for each thread, made when it first asks.
template <class T>
class PerThread {
public:
  /// The arguments must outlive this.
  template <class... Arguments>
  explicit PerThread(Arguments&... arguments)
      : make_([&arguments...] { return std::make_unique<T>(arguments...); }),
        values_(threadCount()) {}

  T& local() {
    std::unique_ptr<T>& value = values_.at(threadNumber());
    if (!value) {
      value = make_();
    }
    return *value;
  }

private:
  std::function<std::unique_ptr<T>()> make_;
  std::vector<std::unique_ptr<T>> values_;
};

} // namespace opbasis
