// Sums of roots of unity with Gaussian rational factors,
//
//     z = Σ c(t) e(t),        e(t) = exp(2πi t),
//
// where each turn t is a fraction from 0 to 1. Every character of a finite group is such a sum, and
// so is every square root of a rational.
//
// A turn is a sum of one fraction tₚ for each prime p, whose denominator is a power of p. Since
//
//     e(t + 1/4) = i e(t),        e(t) + e(t + 1/p) + … + e(t + (p − 1)/p) = 0,
//
// only turns with t₂ < 1/4, and with tₚ < (p − 1)/p for each odd p, are needed. Those are
// independent, so each number is written in just one way.
//
// FLINT has number fields from version 3 on, which Debian 12 lacks.
#pragma once

#include <opbasis/number.hpp>

namespace opbasis {

class Cyclotomic {
public:
  /// The factors, none of them zero, by their turns.
  using Terms = std::map<Rational, Number>;

  /// Adds factor · e(turn), for a Gaussian rational factor and any turn.
  void add(const Rational& turn, const Number& factor);
  const Terms& terms() const { return terms_; }
  /// The least n for which all of its roots are n-th roots of unity.
  std::int64_t order() const;

  Cyclotomic conjugate() const;
  Cyclotomic inverse() const;
  friend Cyclotomic operator+(Cyclotomic a, const Cyclotomic& b);
  friend Cyclotomic operator*(const Cyclotomic& a, const Cyclotomic& b);
  friend bool operator==(const Cyclotomic&, const Cyclotomic&) = default;

  /// Of a positive whole number.
  static Cyclotomic squareRoot(std::int64_t radicand);

private:
  /// With e(k t) in place of each e(t), and the factors as they are.
  Cyclotomic withTurnsTimes(std::int64_t k) const;

  Terms terms_;
};

} // namespace opbasis
