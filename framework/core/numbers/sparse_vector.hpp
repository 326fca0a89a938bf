#pragma once

#include <array>
#include <bit>
#include <compare>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace opbasis {

/// A coordinate of a sparse vector. Columns are ordered by level, and within a level by index.
class Column {
public:
  static constexpr int levels = 32;

  Column() = default;
  Column(int level, std::size_t index)
      : bits_(static_cast<std::uint32_t>(static_cast<std::size_t>(level) << indexBits | index)) {}

  int level() const { return static_cast<int>(bits_ >> indexBits); }
  std::uint32_t index() const { return bits_ & ((1U << indexBits) - 1); }
  friend auto operator<=>(Column, Column) = default;

private:
  static constexpr unsigned indexBits = 27;
  std::uint32_t bits_ = 0;
};

/// A value for each column, which starts as T().
template <class T>
class ByColumn {
public:
  T& operator[](Column column) {
    std::vector<T>& level = levels_[column.level()];
    if (column.index() >= level.size()) {
      level.resize(2 * std::size_t{column.index()} + 64);
    }
    return level[column.index()];
  }
  T valueOr(Column column, T unset) const {
    const std::vector<T>& level = levels_[column.level()];
    return column.index() < level.size() ? level[column.index()] : unset;
  }
  std::vector<T>& level(int number) { return levels_[number]; }

private:
  std::array<std::vector<T>, Column::levels> levels_;
};

template <class Scalar>
struct Entry {
  Column column;
  Scalar value;

  friend bool operator==(const Entry&, const Entry&) = default;
};

/// The non-zero entries, highest column first.
template <class Scalar>
using SparseVector = std::vector<Entry<Scalar>>;

/// Clears the bits that are set and calls `visit(number)` for each, the highest first. That may set
/// lower ones.
template <class Visit>
void forEachBitDownwards(std::span<std::uint64_t> words, Visit visit) {
  for (std::size_t word = words.size(); word-- > 0;) {
    while (words[word] != 0) {
      const unsigned bit = std::bit_width(words[word]) - 1;
      words[word] ^= std::uint64_t{1} << bit;
      visit(static_cast<std::uint32_t>(word * 64 + bit));
    }
  }
}

/// Adds up entries in any order, and hands them back highest column first. With Abseil's ordered
/// map in its place, pure gauge 12 takes 18% longer.
template <class Scalar>
class Accumulator {
public:
  void add(Column column, const Scalar& value) {
    values_[column] += value;
    touched_[{column.level(), column.index() / 64}] |= std::uint64_t{1} << column.index() % 64;
    top_ = std::max(top_, column);
  }

  /// Removes the highest non-zero entry.
  std::optional<Entry<Scalar>> pop() {
    int level = top_.level();
    std::size_t words = std::min<std::size_t>(top_.index() / 64 + 1, touched_.level(level).size());
    while (true) {
      for (; words > 0; --words) {
        for (std::uint64_t& word = touched_.level(level)[words - 1]; word != 0;) {
          const unsigned bit = std::bit_width(word) - 1;
          word ^= std::uint64_t{1} << bit;
          top_ = {level, (words - 1) * 64 + bit};
          if (!values_[top_].isZero()) {
            return Entry<Scalar>{top_, std::exchange(values_[top_], Scalar())};
          }
        }
      }
      if (level == 0) {
        top_ = {};
        return std::nullopt;
      }
      words = touched_.level(--level).size();
    }
  }

  SparseVector<Scalar> take() {
    SparseVector<Scalar> vector;
    while (auto entry = pop()) {
      vector.push_back(std::move(*entry));
    }
    return vector;
  }

private:
  ByColumn<Scalar> values_;
  ByColumn<std::uint64_t> touched_; // One bit a column.
  Column top_;                      // No higher column is touched.
};

} // namespace opbasis
