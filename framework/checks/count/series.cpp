#include "count/series.hpp"

#include <algorithm>

namespace opbasis::count {

Series::Series(int order, const Number& c, int power) : order_(order) {
  if (power <= order && !c.isZero()) {
    terms_.emplace_back(power, c);
  }
}

Series::Series(int order, std::vector<Number>& dense) : order_(order) {
  terms_.reserve(dense.size());
  for (int power = 0; power <= order; ++power) {
    if (!dense[power].isZero()) {
      terms_.emplace_back(power, std::move(dense[power]));
    }
  }
}

Number Series::operator[](int power) const {
  for (const auto& [p, c] : terms_) {
    if (p == power) {
      return c;
    }
  }
  return 0;
}

void Series::addTerm(int power, const Number& c) {
  const auto at = std::find_if(terms_.begin(), terms_.end(),
                               [&](const auto& term) { return term.first >= power; });
  if (at == terms_.end() || at->first != power) {
    const auto position = at - terms_.begin();
    terms_.reserve(8); // Few series have more, and growing by steps is what would take the time.
    terms_.emplace(terms_.begin() + position, power, c);
  } else if ((at->second += c).isZero()) {
    terms_.erase(at);
  }
}

Series& Series::operator+=(const Series& other) {
  for (const auto& [power, c] : other.terms_) {
    addTerm(power, c);
  }
  return *this;
}

Series operator*(const Series& a, const Series& b) {
  Series product(a.order_);
  for (const auto& [p, x] : a.terms_) {
    for (auto term = b.terms_.begin(); term != b.terms_.end() && p + term->first <= a.order_;
         ++term) {
      product.addTerm(p + term->first, x * term->second);
    }
  }
  return product;
}

Series operator*(Series a, const Number& c) {
  if (c.isZero()) {
    a.terms_.clear();
  }
  for (auto& term : a.terms_) {
    term.second *= c;
  }
  return a;
}

Series Series::stretched(int k) const {
  Series result(order_);
  for (const auto& [power, c] : terms_) {
    if (power * k <= order_) {
      result.terms_.emplace_back(power * k, c);
    }
  }
  return result;
}

Series Series::geometric() const {
  std::vector<Number> dense(order_ + 1);
  dense[0] = 1;
  for (int n = 1; n <= order_; ++n) {
    for (auto term = terms_.begin(); term != terms_.end() && term->first <= n; ++term) {
      dense[n] += term->second * dense[n - term->first];
    }
  }
  return {order_, dense};
}

Series Series::exp() const {
  std::vector<Number> dense(order_ + 1);
  dense[0] = 1;
  for (int n = 1; n <= order_; ++n) {
    for (auto term = terms_.begin(); term != terms_.end() && term->first <= n; ++term) {
      dense[n] += term->second * term->first * dense[n - term->first];
    }
    dense[n] *= Rational(1, n);
  }
  return {order_, dense};
}

} // namespace opbasis::count
