#include "count/charged_series.hpp"

namespace opbasis::count {
namespace {

Charges sumOfCharges(Charges a, const Charges& b) {
  for (std::size_t spurion = 0; spurion < a.size(); ++spurion) {
    a[spurion] += b[spurion];
  }
  return a;
}

} // namespace

void ChargedSeries::add(const Charges& charges, const Series& series) {
  if (series.isZero()) {
    return;
  }
  const auto part = parts_.try_emplace(charges, series.order()).first;
  part->second += series;
  if (part->second.isZero()) {
    parts_.erase(part);
  }
}

ChargedSeries& ChargedSeries::operator+=(const ChargedSeries& other) {
  for (const auto& [charges, series] : other.parts_) {
    add(charges, series);
  }
  return *this;
}

ChargedSeries& ChargedSeries::operator*=(const ChargedSeries& other) {
  *this = *this * other;
  return *this;
}

ChargedSeries operator*(const ChargedSeries& a, const ChargedSeries& b) {
  ChargedSeries product;
  for (const auto& [chargesOfA, seriesOfA] : a.parts_) {
    for (const auto& [chargesOfB, seriesOfB] : b.parts_) {
      product.add(sumOfCharges(chargesOfA, chargesOfB), seriesOfA * seriesOfB);
    }
  }
  return product;
}

void ChargedSeries::multiplyByOnePlus(const ChargedSeries& s) {
  *this += *this * s;
}

void ChargedSeries::multiplyByOneMinus(const ChargedSeries& s) {
  const ChargedSeries product = *this * s;
  for (const auto& [charges, series] : product.parts_) {
    add(charges, series * Number(-1));
  }
}

void ChargedSeries::divideByOneMinus(const ChargedSeries& s) {
  // Each factor s raises the lowest power of t, so the cut-off ends the sum.
  ChargedSeries next = *this * s;
  while (!next.isZero()) {
    *this += next;
    next *= s;
  }
}

} // namespace opbasis::count
