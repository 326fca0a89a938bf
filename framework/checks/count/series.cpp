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

/// Both series are in the order of their powers, so one pass through each is enough.
void Series::addShifted(const Series& other, const Number& factor, int shift) {

  const bool factorIsOne = factor == 1;
  auto place = terms_.begin();
  for (const Monomial& term : other.terms_) {
    const int power = term.power + shift;
    if (power > order_) {
      break;
    }
    while (place != terms_.end() && place->power < power) {
      ++place;
    }
    Number summand = factorIsOne ? term.coefficient : term.coefficient * factor;
    if (terms_.empty()) {
      // Few series have more terms, and growing by steps is what would take the time.
      terms_.reserve(std::min(order_ + 1 - power, 12));
      place = terms_.begin();
    }
    if (place == terms_.end() || place->power != power) {
      place = terms_.insert(place, {power, std::move(summand)});
      continue;
    }
    place->coefficient += summand;
    if (place->coefficient.isZero()) {
      place = terms_.erase(place);
    }
  }
}

Series& Series::operator+=(const Series& other) {
  addMultiple(other, 1);
  return *this;
}

Series& Series::operator-=(const Series& other) {
  addMultiple(other, -1);
  return *this;
}

void Series::addMultiple(const Series& other, const Number& factor) {
  if (&other == this) {
    *this = other * (factor + 1);
  } else if (!factor.isZero()) {
    addShifted(other, factor, 0);
  }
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
  for (const Series::Monomial& term : a.terms_) {
    product.addShifted(b, term.coefficient, term.power);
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
