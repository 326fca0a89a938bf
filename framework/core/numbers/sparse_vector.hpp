#pragma once

#include <array>
#include <bit>
#include <compare>
#include <cstdint>
#include <optional>
#include <queue>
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

/// Adds up entries in any order, and hands them back highest column first.
template <class Scalar>
class Accumulator {
public:
  void add(Column column, const Scalar& value) {
    values_[column] += value;
    const Column word(column.level(), column.index() / 64);
    std::uint64_t& bits = touched_[word];
    if (bits == 0) {
      words_.push(word);
    }
    bits |= std::uint64_t{1} << column.index() % 64;
  }

  void addMultiple(const SparseVector<Scalar>& vector, const Scalar& factor) {
    for (const auto& [column, value] : vector) {
      add(column, factor * value);
    }
  }

  /// Removes the highest non-zero entry.
  std::optional<Entry<Scalar>> pop() {
    while (!words_.empty()) {
      const Column word = words_.top();
      std::uint64_t& bits = touched_[word];
      const unsigned bit = std::bit_width(bits) - 1;
      bits ^= std::uint64_t{1} << bit;
      if (bits == 0) {
        words_.pop();
      }
      const Column column(word.level(), std::size_t{word.index()} * 64 + bit);
      if (Scalar& value = values_[column]; !value.isZero()) {
        return Entry<Scalar>{column, std::exchange(value, Scalar())};
      }
    }
    return std::nullopt;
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
  /// One bit a column, in words of 64.
  ByColumn<std::uint64_t> touched_;
  /// Those that have a bit set.
  std::priority_queue<Column> words_;
};

} // namespace opbasis
