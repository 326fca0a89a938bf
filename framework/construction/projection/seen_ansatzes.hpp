#pragma once

#include <absl/container/flat_hash_set.h>

#include <cstdint>
#include <vector>

namespace opbasis {

/// A set of the ansatzes of one template, by their numbers. It has a bit for each possible one if
/// those are few enough, since that is quicker than hashing.
class SeenAnsatzes {
public:
  SeenAnsatzes() = default;
  /// For the numbers below `count`.
  explicit SeenAnsatzes(std::uint64_t count) : bits_(count <= mostBits ? count : 0) {}

  bool contains(std::uint64_t number) const {
    return number < bits_.size() ? bits_[number] : hashed_.contains(number);
  }

  void insert(std::uint64_t number) {
    if (number < bits_.size()) {
      bits_[number] = true;
    } else {
      hashed_.insert(number);
    }
  }

private:
  static constexpr std::uint64_t mostBits = std::uint64_t{1} << 24U; // 2 MB

  std::vector<bool> bits_;
  absl::flat_hash_set<std::uint64_t> hashed_;
};

} // namespace opbasis
