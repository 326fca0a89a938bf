#include "numbers/screened_echelon.hpp"

namespace opbasis {

std::vector<bool> ScreenedEchelon::insertAll(std::vector<SparseVector<Residue>> vectors) {
  for (const SparseVector<Residue>& vector : vectors) {
    for (const auto& [column, value] : vector) {
      while (column.index() >= columns_[column.level()].size()) {
        columns_[column.level()].push_back({0, Residue::reduce(random_())});
      }
    }
  }
  std::vector<std::size_t> work(vectors.size());
  parallelFor(vectors.size(), [&](std::size_t k) {
    if (applyForm(vectors[k]).isZero()) {
      vectors[k].clear();
    }
    work[k] = reduce(vectors[k]);
  });
  std::vector<bool> independent(vectors.size());
  for (std::size_t k = 0; k < vectors.size(); ++k) {
    wasted_ += vectors[k].empty() ? work[k] : 0;
    reduce(vectors[k]);
    if (!vectors[k].empty()) {
      keep(vectors[k]);
      independent[k] = true;
    }
  }
  // Catching up costs one pass over the rows, so it is done once that much work has been wasted.
  if (wasted_ > entries_) {
    catchUp();
  }
  return independent;
}

Residue ScreenedEchelon::applyForm(const SparseVector<Residue>& vector) {
  std::uint64_t sum = 0;
  for (const auto& [column, value] : vector) {
    sum = addLazily(sum, state(column).form, value);
  }
  return Residue::reduce(sum);
}

std::size_t ScreenedEchelon::reduce(SparseVector<Residue>& vector) {
  if (std::all_of(vector.begin(), vector.end(),
                  [this](const Entry<Residue>& e) { return state(e.column).row == 0; })) {
    return 0;
  }
  LazyVector& workspace = workspaces_.local();
  for (int level = 0; level < Column::levels; ++level) {
    workspace.level(level).makeRoom(columns_[level].size());
  }
  workspace.add(vector, 1);
  vector.clear();
  std::size_t work = 0;
  workspace.drain([&](Column column, Residue value) {
    if (const std::uint32_t row = state(column).row; row == 0) {
      vector.push_back({column, value});
    } else if (row != spanned) {
      workspace.add(rows_[row - 1], -value);
      work += rows_[row - 1].size() + 1;
    }
  });
  return work;
}

void ScreenedEchelon::keep(const SparseVector<Residue>& reduced) {
  const Residue scale = reduced[0].value.inverse();
  for (Entry<Residue>& entry : rows_.emplace_back(reduced.begin() + 1, reduced.end())) {
    entry.value *= scale;
  }
  entries_ += reduced.size();
  state(reduced[0].column).row = static_cast<std::uint32_t>(rows_.size());
}

/// Also removes the columns that lie in the span from all rows. In the end that is all of them.
void ScreenedEchelon::catchUp() {
  wasted_ = entries_ = 0;
  for (std::vector<ColumnState>& level : columns_) {
    for (ColumnState& column : level) {
      if (column.row == 0 || column.row == spanned) {
        continue;
      }
      SparseVector<Residue>& row = rows_[column.row - 1];
      std::erase_if(
          row, [this](const Entry<Residue>& entry) { return state(entry.column).row == spanned; });
      column.form = -applyForm(row);
      entries_ += row.size() + 1;
      if (row.empty()) {
        row.shrink_to_fit();
        column.row = spanned;
      }
    }
  }
}

} // namespace opbasis
