#pragma once

#include <opbasis/number.hpp>

#include <vector>

namespace opbasis::count {

/// A power series in t, cut off after a fixed order. The power of t is the mass dimension in units.
class Series {
public:
  /// c tᵖ, kept up to t^order.
  explicit Series(int order, const Number& c = 0, int power = 0);

  int order() const { return order_; }
  Number operator[](int power) const;
  bool isZero() const { return terms_.empty(); }
  /// The lowest power present; past the order for zero.
  int lowest() const { return isZero() ? order_ + 1 : terms_[0].first; }

  Series& operator+=(const Series& other);
  Series& operator-=(const Series& other) { return *this += other * Number(-1); }
  Series& operator*=(const Series& other) { return *this = *this * other; }
  friend Series operator+(Series a, const Series& b) { return a += b; }
  friend Series operator-(Series a, const Series& b) { return a -= b; }
  friend Series operator*(const Series& a, const Series& b);
  friend Series operator*(Series a, const Number& c);

  /// t → tᵏ
  Series stretched(int k) const;
  /// 1 / (1 − s) and exp s, of a series without a constant term.
  Series geometric() const;
  Series exp() const;

private:
  Series(int order, std::vector<Number>& dense);
  void addTerm(int power, const Number& c);

  int order_;
  std::vector<std::pair<int, Number>> terms_; // The non-zero ones, by rising power.
};

} // namespace opbasis::count
