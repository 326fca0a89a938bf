#include "numbers/screened_echelon.hpp"

#include "support/stopping.hpp"

namespace opbasis {
namespace {

/// The last steps of the generator SplitMix64.
Residue randomValueOf(Column column) {
  std::uint64_t bits =
      (std::uint64_t{column.index()} * Column::levels + column.level() + 1) * 0x9E3779B97F4A7C15ULL;
  bits = (bits ^ bits >> 30U) * 0xBF58476D1CE4E5B9ULL;
  bits = (bits ^ bits >> 27U) * 0x94D049BB133111EBULL;
  return Residue::reduce(bits ^ bits >> 31U);
}

using VectorsInLanes = std::span<SparseVector<Residue>* const>;

/// Calls `visit(group)` for those that are not zero, with one for each lane.
template <class Visit>
void forEachGroup(std::span<SparseVector<Residue>> vectors, Visit visit) {
  std::vector<SparseVector<Residue>*> open;
  for (SparseVector<Residue>& vector : vectors) {
    if (!vector.empty()) {
      open.push_back(&vector);
    }
  }
  for (std::size_t first = 0; first < open.size(); first += laneCount) {
    stopIfAsked();
    visit(VectorsInLanes(open).subspan(first, std::min(laneCount, open.size() - first)));
  }
}

} // namespace

/// A column that starts no row gets a random value. The others follow, from the lowest up.
ScreenedEchelon::Form::Form(RowsByColumn& rows) {
  for (int level = 0; level < Column::levels; ++level) {
    for (const SparseVector<Residue>* row : rows.level(level)) {
      const Column column(level, values_[level].size());
      values_[level].push_back(row != nullptr ? -(*this)(*row) : randomValueOf(column));
    }
  }
}

Residue ScreenedEchelon::Form::operator()(const SparseVector<Residue>& vector) const {
  // The high and the low halves of the products are summed apart, so that none overflows.
  std::uint64_t high = 0;
  std::uint64_t low = 0;
  const auto add = [&](Residue weight, Residue value) {
    const std::uint64_t product = std::uint64_t{weight.value()} * value.value();
    high += product >> 32U;
    low += product & 0xFFFFFFFFU;
  };
  for (auto entry = vector.begin(); entry != vector.end();) {
    const Column lowest(entry->column.level(), 0);
    const std::span known(values_[lowest.level()]);
    const Column firstUnknown(lowest.level(), known.size());
    for (; entry != vector.end() && entry->column >= firstUnknown; ++entry) {
      add(randomValueOf(entry->column), entry->value);
    }
    for (; entry != vector.end() && entry->column >= lowest; ++entry) {
      add(known[entry->column.index()], entry->value);
    }
  }
  return Residue::reduce(high) * Residue::reduce(std::uint64_t{1} << 32U) + Residue::reduce(low);
}

ScreenedEchelon::View& ScreenedEchelon::updatedView() {
  View& view = views_.local();
  const std::scoped_lock lock(mutex_);
  for (; view.rowCount < rows_.size(); ++view.rowCount) {
    view.rows[rows_[view.rowCount].start] = &rows_[view.rowCount].rest;
  }
  view.form = form_;
  return view;
}

void ScreenedEchelon::simplify(std::span<SparseVector<Residue>> vectors) {
  View& view = updatedView();
  for (SparseVector<Residue>& vector : vectors) {
    if ((*view.form)(vector).isZero()) {
      vector.clear();
    }
  }
  forEachGroup(vectors, [&](VectorsInLanes group) {
    const std::size_t work = view.lanes.reduce(group, view.rows);
    view.lanes.store(group);
    const auto dependent = std::ranges::count_if(group, &SparseVector<Residue>::empty);
    noteWaste(view, work * dependent / group.size());
  });
}

/// A new form costs one pass over the rows, so it is made once that much work has been wasted.
void ScreenedEchelon::noteWaste(View& view, std::size_t work) {
  std::unique_lock lock(mutex_);
  wasted_ += work;
  if (wasted_ > entries_) {
    wasted_ = 0;
    lock.unlock();
    auto form = std::make_shared<const Form>(view.rows);
    lock.lock();
    form_ = std::move(form);
  }
}

std::vector<bool> ScreenedEchelon::insertAll(Vectors vectors) {
  std::vector<bool> independent(vectors.size());
  forEachGroup(vectors, [&](VectorsInLanes group) {
    View& view = updatedView();
    view.lanes.reduce(group, view.rows);
    view.lanes.reduceByEachOther();
    view.lanes.store(group);
    for (const SparseVector<Residue>* vector : group) {
      if (!vector->empty()) {
        keep(*vector);
        independent[vector - vectors.data()] = true;
      }
    }
  });
  return independent;
}

void ScreenedEchelon::insertAsItIs(SparseVector<Residue> vector) {
  const Residue scale = vector[0].value.inverse();
  for (Entry<Residue>& entry : vector) {
    entry.value *= scale;
  }
  keep(vector);
}

bool ScreenedEchelon::isEmpty() {
  const std::scoped_lock lock(mutex_);
  return rows_.empty();
}

std::vector<Column> ScreenedEchelon::starts() {
  const std::scoped_lock lock(mutex_);
  std::vector<Column> columns;
  std::ranges::transform(rows_, std::back_inserter(columns), &Row::start);
  return columns;
}

void ScreenedEchelon::keep(const SparseVector<Residue>& normalised) {
  Row row{normalised[0].column, {normalised.begin() + 1, normalised.end()}};
  const std::scoped_lock lock(mutex_);
  entries_ += normalised.size();
  rows_.push_back(std::move(row));
}

} // namespace opbasis
