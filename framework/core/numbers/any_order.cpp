#include "numbers/any_order.hpp"

#include "numbers/in_batches.hpp"
#include "support/shared_progress.hpp"

namespace opbasis {
namespace {

using Vectors = ScreenedEchelon::Vectors;

void reduceByRowsSoFar(ScreenedEchelon& rows, Vectors& vectors) {
  constexpr std::size_t batchSize = 4 * laneCount;
  parallelForNested((vectors.size() + batchSize - 1) / batchSize, [&](std::size_t number) {
    const std::span rest = std::span(vectors).subspan(number * batchSize);
    rows.simplify(rest.first(std::min(batchSize, rest.size())));
  });
}

/// The positions of those that are not zero, by highest column and then by length.
std::vector<std::size_t> byHighestColumn(const Vectors& vectors) {
  std::vector<std::tuple<Column, std::size_t, std::size_t>> keys;
  for (std::size_t k = 0; k < vectors.size(); ++k) {
    if (!vectors[k].empty()) {
      keys.emplace_back(vectors[k][0].column, vectors[k].size(), k);
    }
  }
  std::ranges::sort(keys);
  std::vector<std::size_t> order;
  order.reserve(keys.size());
  for (const auto& [column, length, position] : keys) {
    order.push_back(position);
  }
  return order;
}

} // namespace

std::vector<bool> insertInAnyOrder(ScreenedEchelon& rows, Vectors vectors,
                                   const std::function<void(double)>& report) {
  if (!rows.isEmpty()) {
    reduceByRowsSoFar(rows, vectors);
  }

  std::vector<bool> isChosen(vectors.size());
  std::vector<std::size_t> others;
  std::optional<Column> lastStart;
  for (const std::size_t k : byHighestColumn(vectors)) {
    const Column start = vectors[k][0].column;
    if (std::exchange(lastStart, start) == start) {
      others.push_back(k);
    } else {
      rows.insertAsItIs(std::exchange(vectors[k], {}));
      isChosen[k] = true;
    }
  }

  std::ranges::stable_sort(others, {}, [&](std::size_t k) { return vectors[k].size(); });
  SharedProgress progress(others.size(), report);
  auto next = others.begin();
  insertInBatches(
      rows, others.size(), [&](std::size_t k) { return std::move(vectors[others[k]]); },
      [&](bool isIndependent) {
        isChosen[*next++] = isIndependent;
        progress.finishOne();
      });
  return isChosen;
}

} // namespace opbasis
