#include "numbers/solving/peeling.hpp"

#include <algorithm>

namespace opbasis {
namespace {

class Peeling {
public:
  explicit Peeling(std::span<const SparseVector<Residue>> vectors)
      : vectors_(vectors), openCounts_(vectors.size()) {
    for (std::uint32_t k = 0; k < vectors.size(); ++k) {
      for (const Entry<Residue>& entry : vectors[k]) {
        holders_[entry.column].push_back(k);
      }
      setOpenCount(k, vectors[k].size());
    }
  }

  Triangle run() {
    while (const std::optional<std::size_t> next = withFewestOpenColumns()) {
      take(*next);
    }
    return std::move(triangle_);
  }

private:
  void setOpenCount(std::size_t vector, std::size_t count) {
    openCounts_[vector] = count;
    if (count > 0 && count < withFew_.size()) {
      withFew_[count].push_back(vector);
    }
  }

  std::optional<std::size_t> withFewestOpenColumns() {
    for (std::size_t count = 1; count < withFew_.size(); ++count) {
      while (!withFew_[count].empty()) {
        const std::size_t vector = withFew_[count].back();
        withFew_[count].pop_back();
        if (openCounts_[vector] == count) {
          return vector;
        }
      }
    }
    std::optional<std::size_t> best;
    for (std::size_t vector = 0; vector < openCounts_.size(); ++vector) {
      if (openCounts_[vector] > 0 && (!best || openCounts_[vector] < openCounts_[*best])) {
        best = vector;
      }
    }
    return best;
  }

  void take(std::size_t vector) {
    std::vector<Column> open;
    for (const Entry<Residue>& entry : vectors_[vector]) {
      if (!triangle_.places[entry.column]) {
        open.push_back(entry.column);
      }
    }
    for (const Column column : std::span(open).subspan(1)) {
      place(column, {Triangle::levelAside, triangle_.columnsAside++});
    }
    place(open[0], {Triangle::levelOfPivots, triangle_.vectors.size()});
    triangle_.vectors.push_back(vector);
  }

  void place(Column column, Column at) {
    triangle_.places[column] = at;
    for (const std::uint32_t holder : std::exchange(holders_[column], {})) {
      setOpenCount(holder, openCounts_[holder] - 1);
    }
  }

  std::span<const SparseVector<Residue>> vectors_;
  /// For each open column, the vectors that have it.
  ByColumn<std::vector<std::uint32_t>> holders_;
  std::vector<std::size_t> openCounts_;
  /// For the small counts, the vectors that have had it.
  std::array<std::vector<std::size_t>, 16> withFew_;
  Triangle triangle_;
};

} // namespace

Triangle peel(std::span<const SparseVector<Residue>> vectors) {
  return Peeling(vectors).run();
}

} // namespace opbasis
