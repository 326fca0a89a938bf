// Power series s(t) = Σₙ sₙ tⁿ with exact coefficients, cut off after a fixed order.
//
// The count keeps a trace on operators as such a series: sₙ is the trace on those of mass dimension
// n, measured in the alphabet's units. The series of a sum of two spaces is the sum of their
// series, and that of a tensor product is the product.
#pragma once

#include <opbasis/number.hpp>

#include <vector>

namespace opbasis::count {

/// Boost.Math's polynomial would store the zeros, and multiply past the order. With it in here, a
/// count takes 2 to 7 times as long: 2.2 for Wilson quarks at dimension 14.
///
/// Two series that are added or multiplied must have the same order.
class Series {
public:
  /// Zero, kept up to t^order.
  explicit Series(int order) : order_(order) {}
  /// coefficient · t^power
  Series(int order, const Number& coefficient, int power);
  static Series one(int order);

  int order() const { return order_; }
  /// The coefficient of t^power.
  Number operator[](int power) const;
  bool isZero() const { return terms_.empty(); }
  /// The lowest power present. For zero it is past the order.
  int lowestPower() const { return isZero() ? order_ + 1 : terms_[0].power; }

  Series& operator+=(const Series& other);
  Series& operator-=(const Series& other);
  /// Adds factor · other.
  void addMultiple(const Series& other, const Number& factor);
  Series& operator*=(const Series& other);
  friend Series operator+(Series a, const Series& b);
  friend Series operator-(Series a, const Series& b);
  friend Series operator*(const Series& a, const Series& b);
  friend Series operator*(Series a, const Number& factor);

  /// s(tᵏ)
  Series stretched(int k) const;
  /// 1 + s + s² + … = 1 / (1 − s), for an s without a constant term.
  Series geometric() const;
  /// exp s, for an s without a constant term.
  Series exp() const;

private:
  struct Monomial {
    int power = 0;
    Number coefficient;
  };

  /// From all coefficients, that of t⁰ first.
  explicit Series(std::vector<Number> coefficients);
  /// Adds factor · t^shift · other, for a factor that is not zero.
  void addShifted(const Series& other, const Number& factor, int shift);

  int order_;
  /// The non-zero terms, by rising power.
  std::vector<Monomial> terms_;
};

} // namespace opbasis::count
