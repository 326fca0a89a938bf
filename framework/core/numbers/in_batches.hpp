// Elimination by several threads. They make batches of vectors and reduce them by the rows so far,
// side by side. One thread at a time then inserts the batches, in their order.
#pragma once

#include "numbers/sparse_vector.hpp"
#include "support/parallel.hpp"

namespace opbasis {

/// Is told of each vector in turn whether it is independent of all before it.
using Verdict = std::function<void(bool isIndependent)>;

/// Inserts `vectorAt(0)`, `vectorAt(1)`, … into an Echelon or a ScreenedEchelon. `beforeInserting`
/// is shown each batch when its turn has come.
template <class Rows, class VectorAt, class BeforeInserting>
void insertInBatches(Rows& rows, std::size_t count, VectorAt vectorAt, const Verdict& verdict,
                     BeforeInserting beforeInserting) {
  // Measured: larger ones reduce more dependent vectors in vain.
  constexpr std::size_t batchSize = 48;
  using Batch = std::vector<std::invoke_result_t<VectorAt, std::size_t>>;
  const auto prepare = [&](std::size_t number) {
    Batch batch;
    for (std::size_t k = number * batchSize; k < std::min((number + 1) * batchSize, count); ++k) {
      batch.push_back(vectorAt(k));
    }
    rows.simplify(batch);
    return batch;
  };
  const auto insert = [&](std::size_t /*number*/, Batch batch) {
    beforeInserting(batch);
    for (const bool isIndependent : rows.insertAll(std::move(batch))) {
      verdict(isIndependent);
    }
  };
  inOrder<Batch>((count + batchSize - 1) / batchSize, 1, prepare, insert);
}

template <class Rows, class VectorAt>
void insertInBatches(Rows& rows, std::size_t count, VectorAt vectorAt, const Verdict& verdict) {
  insertInBatches(rows, count, vectorAt, verdict, [](const auto& /*batch*/) {});
}

} // namespace opbasis
