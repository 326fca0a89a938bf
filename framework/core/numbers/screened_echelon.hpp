#pragma once

#include "numbers/lazy_sums.hpp"
#include "support/parallel.hpp"

#include <random>

namespace opbasis {

/// The span of some vectors modulo the prime, as rows with distinct highest columns.
///
/// Most dependent vectors are recognised by one scalar product, with a random linear form that
/// vanishes on the rows. A vector is accepted only after a full reduction, so the chance of 1/p
/// that the form errs can lose a vector but never admit a dependent one.
class ScreenedEchelon {
public:
  /// Returns for each vector whether it was independent of the span and of those before it.
  /// Threads reduce them by the rows so far, which leaves little to be done in order.
  std::vector<bool> insertAll(std::vector<SparseVector<Residue>> vectors);

private:
  struct ColumnState {
    /// The row that starts here, counting from 1; `spanned` if the column lies in the span.
    std::uint32_t row = 0;
    Residue form;
  };
  static constexpr std::uint32_t spanned = ~0U;

  ColumnState& state(Column column) { return columns_[column.level()][column.index()]; }
  Residue applyForm(const SparseVector<Residue>& vector);
  /// Removes every column that starts a row, and returns how many entries that went through.
  std::size_t reduce(SparseVector<Residue>& vector);
  void keep(const SparseVector<Residue>& reduced);
  void catchUp();

  std::array<std::vector<ColumnState>, Column::levels> columns_;
  /// Each without its leading 1.
  std::vector<SparseVector<Residue>> rows_;
  PerThread<LazyVector> workspaces_;
  std::mt19937_64 random_;
  /// The entries in all rows, and those that were gone through for dependent vectors since the form
  /// last caught up with the rows.
  std::size_t entries_ = 0;
  std::size_t wasted_ = 0;
};

} // namespace opbasis
