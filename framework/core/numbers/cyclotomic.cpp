#include "numbers/cyclotomic.hpp"

#include <numeric>
#include <vector>

namespace opbasis {
namespace {

struct PrimePower {
  std::int64_t prime = 2;
  std::int64_t power = 1;
};

std::vector<PrimePower> primePowersOf(std::int64_t n) {
  std::vector<PrimePower> powers;
  for (std::int64_t p = 2; n > 1; p = p * p > n ? n : p + 1) {
    if (n % p == 0) {
      powers.push_back({p, 1});
    }
    for (; n % p == 0; n /= p) {
      powers.back().power *= p;
    }
  }
  return powers;
}

/// The numerator of tₚ for the turn a/n: the x with x · n/q ≡ a modulo the prime power q.
std::int64_t numeratorAtPrime(std::int64_t a, std::int64_t n, std::int64_t q) {
  std::int64_t x = 0;
  while ((x * (n / q) - a) % q != 0) {
    ++x;
  }
  return x;
}

} // namespace

void Cyclotomic::add(const Rational& turn, const Number& factor) {
  const std::int64_t n = turn.denominator().toInteger().value();
  const std::int64_t a = (turn.numerator().toInteger().value() % n + n) % n;
  const Rational t(a, n);

  for (const auto [p, q] : primePowersOf(n)) {
    const std::int64_t x = numeratorAtPrime(a, n, q);
    if (const auto quarters = static_cast<int>(4 * x / q); p == 2 && quarters > 0) {
      add(t - Rational(quarters, 4), factor * Phase::powerOfI(quarters));
      return;
    }
    if (p > 2 && x >= q - q / p) {
      for (std::int64_t j = 1; j < p; ++j) {
        add(t + Rational(j, p), -factor);
      }
      return;
    }
  }
  if ((terms_[t] += factor).isZero()) {
    terms_.erase(t);
  }
}

std::int64_t Cyclotomic::order() const {
  std::int64_t n = 1;
  for (const auto& [turn, factor] : terms_) {
    n = std::lcm(n, turn.denominator().toInteger().value());
  }
  return n;
}

Cyclotomic Cyclotomic::conjugate() const {
  Cyclotomic result;
  for (const auto& [turn, factor] : terms_) {
    result.add(-turn, factor.conjugate());
  }
  return result;
}

Cyclotomic Cyclotomic::withTurnsTimes(std::int64_t k) const {
  Cyclotomic result;
  for (const auto& [turn, factor] : terms_) {
    result.add(turn * k, factor);
  }
  return result;
}

/// The maps e(t) → e(kt) with k ≡ 1 (mod 4) keep i, and the product of z over all of them is a
/// Gaussian rational. So 1/z is the product of the other images, divided by that.
Cyclotomic Cyclotomic::inverse() const {
  const std::int64_t n = std::lcm(order(), 4);
  Cyclotomic others;
  others.add(0, 1);
  for (std::int64_t k = 5; k < n; k += 4) {
    if (std::gcd(k, n) == 1) {
      others = others * withTurnsTimes(k);
    }
  }
  Cyclotomic overNorm;
  overNorm.add(0, (*this * others).terms_.at(0).inverse());
  return others * overNorm;
}

Cyclotomic operator+(Cyclotomic a, const Cyclotomic& b) {
  for (const auto& [turn, factor] : b.terms_) {
    if ((a.terms_[turn] += factor).isZero()) {
      a.terms_.erase(turn);
    }
  }
  return a;
}

Cyclotomic operator*(const Cyclotomic& a, const Cyclotomic& b) {
  Cyclotomic product;
  for (const auto& [leftTurn, leftFactor] : a.terms_) {
    for (const auto& [rightTurn, rightFactor] : b.terms_) {
      product.add(leftTurn + rightTurn, leftFactor * rightFactor);
    }
  }
  return product;
}

/// √2 = (1 − i) e(1/8). For an odd prime, Gauss's sum Σₖ e(k²/p) is √p if p ≡ 1 (mod 4), and
/// otherwise i√p.
Cyclotomic Cyclotomic::squareRoot(std::int64_t radicand) {
  Cyclotomic root;
  root.add(0, 1);
  for (auto [p, power] : primePowersOf(radicand)) {
    std::int64_t whole = 1;
    for (; power % (p * p) == 0; power /= p * p) {
      whole *= p;
    }
    Cyclotomic factor;
    if (power == 1) {
      factor.add(0, whole);
    } else if (p == 2) {
      factor.add({1, 8}, Number(whole, -whole));
    } else {
      for (std::int64_t k = 0; k < p; ++k) {
        factor.add({k * k, p}, p % 4 == 1 ? Number(whole) : Number(0, -whole));
      }
    }
    root = root * factor;
  }
  return root;
}

} // namespace opbasis
