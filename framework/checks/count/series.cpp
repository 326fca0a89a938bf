#include "count/series.hpp"

namespace opbasis::count {

Series::Series(int order, const Number& coefficient, int power) : order_(order) {
  if (power <= order && !coefficient.isZero()) {
    terms_.push_back({power, coefficient});
  }
}

Series::Series(std::vector<Number> coefficients)
    : order_(static_cast<int>(coefficients.size()) - 1) {
  terms_.reserve(coefficients.size());
  for (int power = 0; power <= order_; ++power) {
    if (!coefficients[power].isZero()) {
      terms_.push_back({power, std::move(coefficients[power])});
    }
  }
}

Series Series::one(int order) {
  return {order, 1, 0};
}

Number Series::operator[](int power) const {
  for (const Monomial& term : terms_) {
    if (term.power == power) {
      return term.coefficient;
    }
  }
  return 0;
}

void Series::addMonomial(int power, Number coefficient) {
  std::ptrdiff_t place = 0;
  while (place < std::ssize(terms_) && terms_[place].power < power) {
    ++place;
  }
  const bool isPresent = place < std::ssize(terms_) && terms_[place].power == power;
  if (!isPresent) {
    terms_.reserve(8); // Few series have more, and growing by steps is what would take the time.
    terms_.insert(terms_.begin() + place, {power, std::move(coefficient)});
    return;
  }
  terms_[place].coefficient += coefficient;
  if (terms_[place].coefficient.isZero()) {
    terms_.erase(terms_.begin() + place);
  }
}

Series& Series::operator+=(const Series& other) {
  for (const Monomial& term : other.terms_) {
    addMonomial(term.power, term.coefficient);
  }
  return *this;
}

Series& Series::operator-=(const Series& other) {
  return *this += other * Number(-1);
}

Series& Series::operator*=(const Series& other) {
  *this = *this * other;
  return *this;
}

Series operator+(Series a, const Series& b) {
  a += b;
  return a;
}

Series operator-(Series a, const Series& b) {
  a -= b;
  return a;
}

Series operator*(const Series& a, const Series& b) {
  Series product(a.order_);
  for (const Series::Monomial& left : a.terms_) {
    for (const Series::Monomial& right : b.terms_) {
      const int power = left.power + right.power;
      if (power > product.order_) {
        break;
      }
      product.addMonomial(power, left.coefficient * right.coefficient);
    }
  }
  return product;
}

Series operator*(Series a, const Number& factor) {
  if (factor.isZero()) {
    return Series(a.order_);
  }
  for (Series::Monomial& term : a.terms_) {
    term.coefficient *= factor;
  }
  return a;
}

Series Series::stretched(int k) const {
  Series result(order_);
  for (const Monomial& term : terms_) {
    if (term.power * k <= order_) {
      result.terms_.push_back({term.power * k, term.coefficient});
    }
  }
  return result;
}

/// r = 1 / (1 − s) obeys r = 1 + s r, so r₀ = 1 and rₙ = Σₚ sₚ rₙ₋ₚ.
Series Series::geometric() const {
  std::vector<Number> r(order_ + 1);
  r[0] = 1;
  for (int n = 1; n <= order_; ++n) {
    for (const Monomial& term : terms_) {
      if (term.power <= n) {
        r[n] += term.coefficient * r[n - term.power];
      }
    }
  }
  return Series(std::move(r));
}

/// r = exp s obeys r′ = s′ r, so r₀ = 1 and n rₙ = Σₚ p sₚ rₙ₋ₚ.
Series Series::exp() const {
  std::vector<Number> r(order_ + 1);
  r[0] = 1;
  for (int n = 1; n <= order_; ++n) {
    for (const Monomial& term : terms_) {
      if (term.power <= n) {
        r[n] += term.coefficient * term.power * r[n - term.power];
      }
    }
    r[n] *= Rational(1, n);
  }
  return Series(std::move(r));
}

} // namespace opbasis::count
