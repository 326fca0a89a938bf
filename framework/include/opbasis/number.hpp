// Exact numbers: rationals, fourth roots of unity, and the coefficients of terms.
#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace opbasis {

/// A rational of any size. It lives in two machine words until it outgrows them.
class Rational {
public:
  Rational() = default;
  Rational(std::int64_t integer);
  Rational(std::int64_t numerator, std::int64_t denominator);
  /// Throws an InputError unless the value is whole. A half is Rational(1, 2).
  template <std::floating_point Real>
  Rational(Real value) : Rational(ofWhole(value)) {}

  /// Reads `3`, `+3` or `-3/2`.
  static std::optional<Rational> parse(std::string_view text);
  std::string text() const;

  int sign() const;
  bool isZero() const { return !big_ && numerator_ == 0; }
  Rational numerator() const;
  Rational denominator() const;
  /// The value, if it is an integer that fits.
  std::optional<std::int64_t> toInteger() const;
  /// The numerator and the denominator, each modulo `modulus`.
  std::pair<std::uint32_t, std::uint32_t> residues(std::uint32_t modulus) const;

  Rational operator-() const;
  friend Rational operator+(const Rational& a, const Rational& b);
  friend Rational operator-(const Rational& a, const Rational& b) { return a + -b; }
  friend Rational operator*(const Rational& a, const Rational& b);
  friend Rational operator/(const Rational& a, const Rational& b);
  friend bool operator==(const Rational& a, const Rational& b);
  friend std::strong_ordering operator<=>(const Rational& a, const Rational& b);

private:
  friend class Number;
  static Rational ofWhole(long double value);

  struct Big;
  std::int64_t numerator_ = 0;
  std::int64_t denominator_ = 1;
  std::shared_ptr<const Big> big_; // Set only when the two words cannot hold the value.
};

/// One of 1, i, -1, -i.
class Phase {
public:
  constexpr Phase() = default;
  static constexpr Phase powerOfI(int exponent) { return Phase(exponent); }
  static constexpr Phase i() { return Phase(1); }
  static constexpr Phase minus() { return Phase(2); }
  static constexpr Phase minusIf(bool condition) { return Phase(condition ? 2 : 0); }

  constexpr int exponent() const { return exponent_; }
  constexpr bool isOne() const { return exponent_ == 0; }
  constexpr Phase inverse() const { return Phase(-exponent_); }
  /// `+`, `+i`, `-` or `-i`.
  std::string text() const;

  constexpr Phase operator-() const { return Phase(exponent_ + 2); }
  constexpr Phase& operator*=(Phase other) { return *this = Phase(exponent_ + other.exponent_); }
  friend constexpr Phase operator*(Phase a, Phase b) { return a *= b; }
  friend constexpr bool operator==(Phase, Phase) = default;

private:
  explicit constexpr Phase(int exponent) : exponent_(static_cast<std::uint8_t>(exponent & 3)) {}
  std::uint8_t exponent_ = 0;
};

/// The coefficient of a term. Nearly always it is a Gaussian rational: a + bi with rational a and
/// b. The irreps of some groups also bring square roots and roots of unity.
class Number {
public:
  Number() = default;
  Number(std::int64_t integer) : real_(integer) {}
  Number(Rational real, Rational imaginary = {})
      : real_(std::move(real)), imaginary_(std::move(imaginary)) {}
  Number(Phase phase);
  template <std::floating_point Real>
  Number(Real value) : real_(value) {}

  /// The most that the order of a root of unity, or a whole number under a square root, can be.
  static constexpr std::int64_t highestRoot = 25'000;
  /// exp(2πi turn)
  static Number rootOfUnity(const Rational& turn);
  static Number squareRoot(const Rational& radicand);

  /// Reads `+1`, `-3/2`, `+1j`, `+(1/2-3j)` or `+(1/2*sqrt(2))`. The leading `+` is optional.
  static std::optional<Number> parse(std::string_view text);
  /// Always with its sign, as in an operator.
  std::string text() const;

  bool isGaussian() const { return imaginary_.denominator_ != 0; }
  /// These two throw an InputError unless it is a Gaussian rational.
  const Rational& real() const { return requireGaussian().real_; }
  const Rational& imaginary() const { return requireGaussian().imaginary_; }
  struct Part;
  /// They add up to it. Zero has none, and any other Gaussian rational has one.
  std::vector<Part> parts() const;

  bool isZero() const { return real_.isZero() && imaginary_.isZero(); }
  Number conjugate() const {
    return isGaussian() ? Number(real_, -imaginary_) : irrationalConjugate();
  }
  Number inverse() const;

  Number operator-() const { return isGaussian() ? Number(-real_, -imaginary_) : *this * -1; }
  Number& operator+=(const Number& other);
  Number& operator-=(const Number& other) { return *this = *this - other; }
  Number& operator*=(const Number& other) { return *this = *this * other; }
  friend Number operator+(const Number& a, const Number& b);
  friend Number operator-(const Number& a, const Number& b) { return a + -b; }
  friend Number operator*(const Number& a, const Number& b);
  friend Number operator/(const Number& a, const Number& b) { return a * b.inverse(); }
  friend bool operator==(const Number& a, const Number& b);

private:
  struct Irrational;
  Number irrationalConjugate() const;
  [[noreturn]] void failAsIrrational() const;
  const Number& requireGaussian() const {
    if (!isGaussian()) {
      failAsIrrational();
    }
    return *this;
  }

  Rational real_;
  Rational imaginary_;
};

/// factor · √radicand · exp(2πi turn), with a Gaussian rational factor.
struct Number::Part {
  Number factor;
  /// 1, 2, 3 or 6. Any other square root is written with roots of unity.
  int radicand = 1;
  Rational turn = {};
};

/// A linear combination of the members of a list: the non-zero coefficients, by position.
using Coefficients = std::map<std::size_t, Number>;

} // namespace opbasis
