// Gaussian rationals from their digits.
//
// The prime is p = π·π̄, with a Gaussian integer π whose Residue is zero. A Gaussian rational
// without π in its denominator is a series
//
//     x = d₀ + d₁·π + d₂·π² + …,        with 0 ≤ dₙ < p,
//
// in the sense that x minus the first n terms is a multiple of πⁿ. Once |π|ⁿ exceeds the product of
// its numerator and denominator by some margin, Euclid's algorithm finds x from those terms.
#pragma once

#include "numbers/residue.hpp"
#include "numbers/sparse_vector.hpp"

#include <memory>
#include <span>

namespace opbasis {

/// A number is no Gaussian rational with such a series.
class NoDigits : public std::domain_error {
public:
  explicit NoDigits(const Number& number)
      : std::domain_error("the number " + number.text() + " has no digits") {}
};

/// Of a list of numbers.
class Digits {
public:
  Digits();
  ~Digits();

  /// π
  static const Number& base();
  /// The d₀ of each entry. It may throw NoDigits.
  static SparseVector<Residue> firstOf(const SparseVector<Number>& vector);

  /// The next digit of each number.
  void append(std::span<const Residue> digits);
  /// The simplest numbers that start so, if there are digits enough to suggest them all. With too
  /// few they can be wrong, so they must be checked.
  std::optional<Coefficients> guess() const;

private:
  struct Sums;
  std::unique_ptr<Sums> sums_;
};

} // namespace opbasis
