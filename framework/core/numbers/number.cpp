// The arithmetic of Number. All but the Gaussian rationals go through cyclotomic.hpp.
//
// Plugins that are already built know Number as two Rationals. So an irrational value is kept where
// a large imaginary part would be, and a denominator of 0 says so.
#include "numbers/cyclotomic.hpp"

#include <opbasis/error.hpp>

#include <array>

namespace opbasis {

struct Number::Irrational {
  static Cyclotomic of(const Number& number) {
    if (!number.isGaussian()) {
      return *static_cast<const Cyclotomic*>(
          static_cast<const void*>(number.imaginary_.big_.get()));
    }
    Cyclotomic value;
    value.add(0, number);
    return value;
  }

  static Number narrowed(Cyclotomic value) {
    if (value.order() == 1) {
      return value.terms().empty() ? Number() : value.terms().begin()->second;
    }
    const std::shared_ptr<const void> kept = std::make_shared<const Cyclotomic>(std::move(value));
    Number number;
    number.imaginary_.denominator_ = 0;
    number.imaginary_.big_ = std::static_pointer_cast<const Rational::Big>(kept);
    return number;
  }
};

std::string Phase::text() const {
  return std::array{"+", "+i", "-", "-i"}[exponent_];
}

Number::Number(Phase phase) {
  (phase.exponent() % 2 == 0 ? real_ : imaginary_) = phase.exponent() < 2 ? 1 : -1;
}

Number Number::rootOfUnity(const Rational& turn) {
  if (turn.denominator() > highestRoot || !turn.numerator().toInteger()) {
    throw InputError("a root of unity can have an order up to " + std::to_string(highestRoot));
  }
  Cyclotomic root;
  root.add(turn, 1);
  return Irrational::narrowed(root);
}

Number Number::squareRoot(const Rational& radicand) {
  const Rational whole = radicand.numerator() * radicand.denominator();
  if (whole < 0 || whole > highestRoot) {
    throw InputError("a square root can be taken of a positive fraction whose two parts have a "
                     "product up to " +
                     std::to_string(highestRoot));
  }
  if (whole.isZero()) {
    return {};
  }
  return Irrational::narrowed(Cyclotomic::squareRoot(*whole.toInteger())) / radicand.denominator();
}

void Number::failAsIrrational() const {
  throw InputError("the number " + text() + " cannot be used here, where only a + bi with " +
                   "rational a and b will do");
}

/// The 24th roots of unity are written with √2 and √3, by
///
///     e(1/8) = (1 + i)/2 · √2,        e(1/3) = −1/2 + i/2 · √3.
std::vector<Number::Part> Number::parts() const {
  const Cyclotomic value = Irrational::of(*this);
  std::vector<Part> all;
  if (24 % value.order() != 0) {
    for (const auto& [turn, factor] : value.terms()) {
      all.push_back({factor, 1, turn});
    }
    return all;
  }

  const Rational half(1, 2);
  std::map<int, Number> byRadicand;
  for (const auto& [turn, factor] : value.terms()) {
    const bool hasEighth = (turn * 3).denominator() != 1;
    const bool hasThird = (turn * 8).denominator() != 1;
    const Number scaled = hasEighth ? factor * Number(half, half) : factor;
    const int radicand = hasEighth ? 2 : 1;
    byRadicand[radicand] += hasThird ? scaled * -half : scaled;
    byRadicand[3 * radicand] += hasThird ? scaled * Number(0, half) : 0;
  }
  for (const auto& [radicand, factor] : byRadicand) {
    if (!factor.isZero()) {
      all.push_back({factor, radicand, 0});
    }
  }
  return all;
}

Number Number::irrationalConjugate() const {
  return Irrational::narrowed(Irrational::of(*this).conjugate());
}

Number Number::inverse() const {
  if (imaginary_.isZero()) {
    return Rational(1) / real_;
  }
  if (!isGaussian()) {
    return Irrational::narrowed(Irrational::of(*this).inverse());
  }
  const Rational norm = real_ * real_ + imaginary_ * imaginary_;
  return {real_ / norm, -imaginary_ / norm};
}

Number& Number::operator+=(const Number& other) {
  if (!isGaussian() || !other.isGaussian()) {
    return *this = *this + other;
  }
  real_ = real_ + other.real_;
  if (!other.imaginary_.isZero()) {
    imaginary_ = imaginary_ + other.imaginary_;
  }
  return *this;
}

Number operator+(const Number& a, const Number& b) {
  if (a.imaginary_.isZero() && b.imaginary_.isZero()) {
    return a.real_ + b.real_;
  }
  if (!a.isGaussian() || !b.isGaussian()) {
    return Number::Irrational::narrowed(Number::Irrational::of(a) + Number::Irrational::of(b));
  }
  return {a.real_ + b.real_, a.imaginary_ + b.imaginary_};
}

Number operator*(const Number& a, const Number& b) {
  if (a.imaginary_.isZero() && b.imaginary_.isZero()) {
    return a.real_ * b.real_;
  }
  if (!a.isGaussian() || !b.isGaussian()) {
    return Number::Irrational::narrowed(Number::Irrational::of(a) * Number::Irrational::of(b));
  }
  return {a.real_ * b.real_ - a.imaginary_ * b.imaginary_,
          a.real_ * b.imaginary_ + a.imaginary_ * b.real_};
}

bool operator==(const Number& a, const Number& b) {
  if (!a.isGaussian() || !b.isGaussian()) {
    return Number::Irrational::of(a) == Number::Irrational::of(b);
  }
  return a.real_ == b.real_ && a.imaginary_ == b.imaginary_;
}

} // namespace opbasis
