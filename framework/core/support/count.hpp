#pragma once

#include <compare>
#include <cstdint>
#include <limits>
#include <string>

namespace opbasis {

/// A number of things, for comparing with a limit. It stops growing instead of overflowing.
class Count {
public:
  static constexpr std::int64_t most = std::numeric_limits<std::int64_t>::max();

  constexpr Count(std::int64_t value = 0) : value_(value) {}

  constexpr std::int64_t value() const { return value_; }
  std::string text() const { return value_ == most ? "over 10^18" : std::to_string(value_); }

  friend constexpr Count operator+(Count a, Count b) {
    return a.value_ > most - b.value_ ? most : a.value_ + b.value_;
  }
  friend constexpr Count operator*(Count a, Count b) {
    return b.value_ != 0 && a.value_ > most / b.value_ ? most : a.value_ * b.value_;
  }
  friend constexpr auto operator<=>(Count, Count) = default;

private:
  std::int64_t value_;
};

} // namespace opbasis
