#pragma once

#include <array>
#include <cstdint>

namespace opbasis {

/// How many partial derivatives are taken in each direction, four bits to a direction.
class MultiIndex {
public:
  constexpr MultiIndex() = default;
  explicit constexpr MultiIndex(std::uint32_t bits) : bits_(static_cast<std::uint16_t>(bits)) {}
  static constexpr MultiIndex unit(int mu, int times = 1) { return MultiIndex(times << (4 * mu)); }

  constexpr std::uint32_t bits() const { return bits_; }
  constexpr int operator[](int mu) const { return bits_ >> (4 * mu) & 15; }
  constexpr int order() const { return (*this)[0] + (*this)[1] + (*this)[2] + (*this)[3]; }

  friend constexpr MultiIndex operator+(MultiIndex a, MultiIndex b) {
    return MultiIndex(a.bits_ + b.bits_);
  }
  friend constexpr MultiIndex operator-(MultiIndex a, MultiIndex b) {
    return MultiIndex(a.bits_ - b.bits_);
  }

  /// The terms of the product rule: calls `visit(β, binomial(α, β))` for every β ≤ α.
  template <class Visit>
  void forEachPart(Visit visit) const {
    for (int a = 0; a <= (*this)[0]; ++a) {
      for (int b = 0; b <= (*this)[1]; ++b) {
        for (int c = 0; c <= (*this)[2]; ++c) {
          for (int d = 0; d <= (*this)[3]; ++d) {
            visit(unit(0, a) + unit(1, b) + unit(2, c) + unit(3, d),
                  binomials[(*this)[0]][a] * binomials[(*this)[1]][b] * binomials[(*this)[2]][c] *
                      binomials[(*this)[3]][d]);
          }
        }
      }
    }
  }

private:
  static constexpr auto binomials = [] {
    std::array<std::array<std::int64_t, 16>, 16> table{};
    for (std::size_t n = 0; n < table.size(); ++n) {
      table[n][0] = 1;
      for (std::size_t k = 1; k <= n; ++k) {
        table[n][k] = table[n - 1][k - 1] + table[n - 1][k];
      }
    }
    return table;
  }();

  std::uint16_t bits_ = 0;
};

} // namespace opbasis
