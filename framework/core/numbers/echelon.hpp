#pragma once

#include "numbers/sparse_vector.hpp"
#include "support/stopping.hpp"

namespace opbasis {

/// The span of the vectors inserted so far, as rows with distinct highest columns.
///
/// Vectors must be judged one at a time and in order, since that picks the basis. Eigen's sparse
/// solvers take a whole matrix and pivot by size, so they cannot do this.
template <class Scalar>
class Echelon {
public:
  std::size_t rank() const { return rows_.size(); }
  /// How many entries of rows have been subtracted so far.
  std::size_t steps() const { return steps_; }

  /// Subtracts rows until the highest column is no row's. Empty if the vector is in the span.
  SparseVector<Scalar> reduce(const SparseVector<Scalar>& vector) {
    stopIfAsked();
    for (const auto& [column, value] : vector) {
      sum_.add(column, value);
    }
    while (const auto leading = sum_.pop()) {
      const std::uint32_t row = rowOf_[leading->column];
      if (row == 0) {
        sum_.add(leading->column, leading->value);
        return sum_.take();
      }
      const Scalar factor = -leading->value;
      const SparseVector<Scalar>& pivot = rows_[row - 1];
      steps_ += pivot.size();
      for (auto entry = pivot.begin() + 1; entry != pivot.end(); ++entry) {
        sum_.add(entry->column, factor * entry->value);
      }
    }
    return {};
  }

  /// Returns whether the vector was independent.
  bool insert(const SparseVector<Scalar>& vector) { return insertReduced(reduce(vector)); }

  /// As in ScreenedEchelon. These rows cannot be shared by threads, so all is left to `insertAll`.
  void simplify(std::vector<SparseVector<Scalar>>& /*vectors*/) const {}

  /// `insert` for each vector in turn.
  std::vector<bool> insertAll(const std::vector<SparseVector<Scalar>>& vectors) {
    std::vector<bool> areIndependent;
    areIndependent.reserve(vectors.size());
    for (const SparseVector<Scalar>& vector : vectors) {
      areIndependent.push_back(insert(vector));
    }
    return areIndependent;
  }

  /// Takes what `reduce` has just returned.
  bool insertReduced(SparseVector<Scalar> row) {
    if (row.empty()) {
      return false;
    }
    const Scalar scale = row[0].value.inverse();
    for (Entry<Scalar>& entry : row) {
      entry.value *= scale;
    }
    row.shrink_to_fit();

    rowOf_[row[0].column] = static_cast<std::uint32_t>(rows_.size() + 1);
    rows_.push_back(std::move(row));
    return true;
  }

  /// Calls `visit(row)` by ascending highest column. Each row starts with the value 1.
  template <class Visit>
  void forEachRow(Visit visit) {
    for (int level = 0; level < Column::levels; ++level) {
      for (const std::uint32_t row : rowOf_.level(level)) {
        if (row != 0) {
          visit(rows_[row - 1]);
        }
      }
    }
  }

private:
  std::vector<SparseVector<Scalar>> rows_;
  ByColumn<std::uint32_t> rowOf_; // Counting from 1.
  Accumulator<Scalar> sum_;
  std::size_t steps_ = 0;
};

} // namespace opbasis
