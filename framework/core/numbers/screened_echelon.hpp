// The span of some vectors modulo the prime, as rows with distinct highest columns.
//
// Most dependent vectors are recognised by one scalar product, with a random linear form that
// vanishes on the rows. A vector is accepted only after a full reduction, so the chance of 1/p
// that the form errs can lose a vector but never admit a dependent one.
//
// A row never changes once it is made. So threads can reduce later vectors by the rows so far,
// while one of them adds new rows.
#pragma once

#include "numbers/lane_vectors.hpp"
#include "support/parallel.hpp"

#include <deque>
#include <mutex>

namespace opbasis {

class ScreenedEchelon {
public:
  using Vectors = std::vector<SparseVector<Residue>>;

  /// Reduces vectors that are still to be inserted by the rows so far. Any thread may call it.
  void simplify(std::span<SparseVector<Residue>> vectors);
  /// Returns for each vector whether it was independent of the span and of those before it. One
  /// thread calls it at a time.
  std::vector<bool> insertAll(Vectors vectors);
  /// Makes it a row without reducing it. Its highest column must start no row yet.
  void insertAsItIs(SparseVector<Residue> vector);
  bool isEmpty();
  /// The highest column of each row.
  std::vector<Column> starts();

private:
  struct Row {
    Column start;
    /// Without its leading 1.
    SparseVector<Residue> rest;
  };

  /// It vanishes on the rows that there were when it was made.
  class Form {
  public:
    Form() = default;
    explicit Form(RowsByColumn& rows);
    Residue operator()(const SparseVector<Residue>& vector) const;

  private:
    std::array<std::vector<Residue>, Column::levels> values_;
  };

  /// What one thread knows of the rows.
  struct View {
    std::size_t rowCount = 0;
    RowsByColumn rows;
    std::shared_ptr<const Form> form;
    LaneVectors lanes;
  };

  View& updatedView();
  void keep(const SparseVector<Residue>& normalised);
  void noteWaste(View& view, std::size_t work);

  PerThread<View> views_;
  /// It guards all that follows.
  std::mutex mutex_;
  std::deque<Row> rows_;
  std::shared_ptr<const Form> form_ = std::make_shared<Form>();
  /// The entries in all rows, and those that were gone through for dependent vectors since the form
  /// was made.
  std::size_t entries_ = 0;
  std::size_t wasted_ = 0;
};

} // namespace opbasis
