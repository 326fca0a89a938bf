#include "numbers/solving/digits.hpp"

#include "numbers/solving/gaussian_integer.hpp"

namespace opbasis {
namespace {

/// The whole number that is nearest to a/b, for a positive b.
mpz_class nearest(const mpz_class& a, const mpz_class& b) {
  const mpz_class top = 2 * a + b;
  const mpz_class bottom = 2 * b;
  mpz_class quotient;
  mpz_fdiv_q(quotient.get_mpz_t(), top.get_mpz_t(), bottom.get_mpz_t());
  return quotient;
}

GaussianInteger nearest(const GaussianInteger& a, const GaussianInteger& b) {
  const GaussianInteger top = a * b.conjugate();
  const mpz_class bottom = b.norm();
  return {nearest(top.real, bottom), nearest(top.imaginary, bottom)};
}

struct Fraction {
  GaussianInteger numerator;
  GaussianInteger denominator;
};

/// Each step of Euclid's algorithm gives a fraction that equals `value` modulo `modulus`, with a
/// smaller numerator and a larger denominator. This is the first whose numerator has at most that
/// norm.
Fraction firstFractionWithin(const mpz_class& mostNorm, const GaussianInteger& value,
                             const GaussianInteger& modulus) {
  Fraction before{modulus, {0}};
  Fraction now{value - nearest(value, modulus) * modulus, {1}};
  while (now.numerator.norm() > mostNorm) {
    const GaussianInteger quotient = nearest(before.numerator, now.numerator);
    before = {before.numerator - quotient * now.numerator,
              before.denominator - quotient * now.denominator};
    std::swap(before, now);
  }
  return now;
}

/// The greatest common divisor of p and Residue(i) − i, which has the norm p.
const GaussianInteger& primeFactor() {
  static const GaussianInteger factor =
      firstFractionWithin(Residue::prime, {Residue(Phase::i()).value(), -1}, {Residue::prime})
          .numerator;
  return factor;
}

} // namespace

struct Digits::Sums {
  /// Of the terms so far, for the numbers that have any.
  std::map<std::size_t, GaussianInteger> values;
  /// πⁿ
  GaussianInteger power{1};
};

Digits::Digits() : sums_(std::make_unique<Sums>()) {}

Digits::~Digits() = default;

const Number& Digits::base() {
  static const Number base = primeFactor().asNumber();
  return base;
}

SparseVector<Residue> Digits::firstOf(const SparseVector<Number>& vector) {
  SparseVector<Residue> digits;
  for (const auto& [column, value] : vector) {
    if (!value.isGaussian() || value.real().residues(Residue::prime).second == 0 ||
        value.imaginary().residues(Residue::prime).second == 0) {
      throw NoDigits(value);
    }
    if (const Residue digit(value); !digit.isZero()) {
      digits.push_back({column, digit});
    }
  }
  return digits;
}

void Digits::append(std::span<const Residue> digits) {
  for (std::size_t k = 0; k < digits.size(); ++k) {
    if (!digits[k].isZero()) {
      GaussianInteger& value = sums_->values[k];
      value = value + GaussianInteger{digits[k].value()} * sums_->power;
    }
  }
  sums_->power = sums_->power * primeFactor();
}

std::optional<Coefficients> Digits::guess() const {
  // Few series give so small a fraction by chance.
  constexpr int margin = 16;
  const mpz_class mostNorm = sqrt(sums_->power.norm()) / margin;
  Coefficients numbers;
  for (const auto& [position, value] : sums_->values) {
    const auto [numerator, denominator] = firstFractionWithin(mostNorm, value, sums_->power);
    if (denominator.norm() > mostNorm || numerator.norm() == 0) {
      return std::nullopt;
    }
    numbers[position] = numerator.asNumber() / denominator.asNumber();
  }
  return numbers;
}

} // namespace opbasis
