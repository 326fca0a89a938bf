#include "numbers/connected_columns.hpp"

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <unordered_map>

namespace opbasis {

std::vector<std::vector<std::size_t>>
connectedVectors(const std::vector<SparseVector<Residue>>& vectors) {
  boost::disjoint_sets_with_storage<> sets(vectors.size());
  ByColumn<std::size_t> firstVectors; // Counting from 1.
  for (std::size_t k = 0; k < vectors.size(); ++k) {
    for (const Entry<Residue>& entry : vectors[k]) {
      std::size_t& first = firstVectors[entry.column];
      if (first == 0) {
        first = k + 1;
      } else {
        sets.union_set(first - 1, k);
      }
    }
  }

  std::vector<std::vector<std::size_t>> connected;
  std::unordered_map<std::size_t, std::size_t> numberOfSet;
  for (std::size_t k = 0; k < vectors.size(); ++k) {
    if (vectors[k].empty()) {
      continue;
    }
    const auto [number, isNew] = numberOfSet.try_emplace(sets.find_set(k), connected.size());
    if (isNew) {
      connected.emplace_back();
    }
    connected[number->second].push_back(k);
  }
  return connected;
}

void Renumbering::see(const SparseVector<Residue>& vector) {
  for (auto entry = vector.rbegin(); entry != vector.rend(); ++entry) {
    if (std::uint32_t& index = indices_[entry->column]; index == 0) {
      index = ++counts_[entry->column.level()];
    }
  }
}

void Renumbering::apply(SparseVector<Residue>& vector) const {
  for (Entry<Residue>& entry : vector) {
    entry.column = {entry.column.level(), indices_.valueOr(entry.column, 0) - std::size_t{1}};
  }
  std::ranges::sort(vector, std::greater(), &Entry<Residue>::column);
}

} // namespace opbasis
