#pragma once

#include <opbasis/number.hpp>

#include <array>
#include <cstdint>
#include <stdexcept>

namespace opbasis {

/// An integer modulo a prime p. As p − 1 is a multiple of 32 · 9 · 5 · 7 · 11 · 13, every root of
/// unity up to the 16th has an image, and so have √2 and √3. Mapping exact numbers here can only
/// lower a rank: vectors that are independent modulo p are independent.
class Residue {
public:
  static constexpr std::uint32_t prime = 2146304161;

  constexpr Residue() = default;
  constexpr Residue(std::int64_t integer)
      : value_(static_cast<std::uint32_t>((integer % prime + prime) % prime)) {}
  constexpr Residue(Phase phase)
      : value_(
            std::array{1U, rootOfMinusOne, prime - 1, prime - rootOfMinusOne}[phase.exponent()]) {}
  /// Throws an InputError unless the number has an image.
  explicit Residue(const Number& number)
      : Residue(number.isGaussian() ? of(number.real()) : ofIrrational(number)) {
    if (number.isGaussian() && !number.imaginary().isZero()) {
      *this += Residue(Phase::i()) * of(number.imaginary());
    }
  }
  static bool hasImage(const Number& number);
  static constexpr Residue reduce(std::uint64_t integer) {
    Residue r;
    r.value_ = static_cast<std::uint32_t>(integer % prime);
    return r;
  }

  constexpr std::uint32_t value() const { return value_; }
  constexpr bool isZero() const { return value_ == 0; }

  constexpr Residue inverse() const {
    if (isZero()) {
      throw std::domain_error("a denominator is a multiple of the working prime");
    }
    return power(prime - 2);
  }

  constexpr Residue power(std::uint64_t exponent) const {
    Residue result = 1;
    Residue square = *this;
    for (; exponent != 0; exponent >>= 1U) {
      if ((exponent & 1U) != 0) {
        result *= square;
      }
      square *= square;
    }
    return result;
  }

  constexpr Residue operator-() const { return Residue() - *this; }
  constexpr Residue& operator+=(Residue other) {
    value_ += other.value_;
    value_ -= value_ >= prime ? prime : 0;
    return *this;
  }
  constexpr Residue& operator-=(Residue other) {
    value_ += (value_ < other.value_ ? prime : 0) - other.value_;
    return *this;
  }
  constexpr Residue& operator*=(Residue other) {
    return *this = reduce(std::uint64_t{value_} * other.value_);
  }
  friend constexpr Residue operator+(Residue a, Residue b) { return a += b; }
  friend constexpr Residue operator-(Residue a, Residue b) { return a -= b; }
  friend constexpr Residue operator*(Residue a, Residue b) { return a *= b; }
  friend constexpr bool operator==(Residue, Residue) = default;

private:
  /// Its power (p − 1)/n is the image of exp(2πi/n).
  static constexpr std::uint32_t primitiveRoot = 47;
  static constexpr std::uint32_t rootOfMinusOne = 311241316;

  static Residue ofIrrational(const Number& number);

  static Residue of(const Rational& rational) {
    const auto [numerator, denominator] = rational.residues(prime);
    return denominator == 1 ? reduce(numerator) : reduce(numerator) * reduce(denominator).inverse();
  }

  std::uint32_t value_ = 0;
};

} // namespace opbasis
