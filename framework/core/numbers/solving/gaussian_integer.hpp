#pragma once

#include <opbasis/number.hpp>

#include <gmpxx.h>

namespace opbasis {

/// a + bi, with whole numbers of any size.
struct GaussianInteger {
  mpz_class real = 0;
  mpz_class imaginary = 0;

  mpz_class norm() const { return real * real + imaginary * imaginary; }
  GaussianInteger conjugate() const { return {real, -imaginary}; }

  Number asNumber() const {
    return {Rational::parse(real.get_str()).value(), Rational::parse(imaginary.get_str()).value()};
  }

  friend GaussianInteger operator+(const GaussianInteger& a, const GaussianInteger& b) {
    return {a.real + b.real, a.imaginary + b.imaginary};
  }
  friend GaussianInteger operator-(const GaussianInteger& a, const GaussianInteger& b) {
    return {a.real - b.real, a.imaginary - b.imaginary};
  }
  friend GaussianInteger operator*(const GaussianInteger& a, const GaussianInteger& b) {
    return {a.real * b.real - a.imaginary * b.imaginary,
            a.real * b.imaginary + a.imaginary * b.real};
  }
};

} // namespace opbasis
