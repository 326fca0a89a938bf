#include "model/spin.hpp"

#include <opbasis/dirac.hpp>

#include <numeric>

namespace opbasis {
namespace {

using DiracRows = std::array<PhasedValue, 4>;

DiracRows rowsOfProduct(const DiracRows& left, const DiracRows& right) {
  DiracRows product;
  for (int row = 0; row < 4; ++row) {
    const PhasedValue& next = right[left[row].value];
    product[row] = {next.value, left[row].phase * next.phase};
  }
  return product;
}

std::array<DiracRows, diracMatrices> rowsOfAllMatrices() {
  constexpr Phase one;
  constexpr Phase minus = Phase::minus();
  constexpr Phase i = Phase::i();
  std::array<DiracRows, diracMatrices> all;
  all[diracIdentity] = {{{0, one}, {1, one}, {2, one}, {3, one}}};
  all[diracGamma5] = {{{2, one}, {3, one}, {0, one}, {1, one}}};
  all[diracGamma(0)] = {{{0, one}, {1, one}, {2, minus}, {3, minus}}};
  all[diracGamma(1)] = {{{3, -i}, {2, -i}, {1, i}, {0, i}}};
  all[diracGamma(2)] = {{{3, minus}, {2, one}, {1, one}, {0, minus}}};
  all[diracGamma(3)] = {{{2, -i}, {3, i}, {0, i}, {1, -i}}};
  for (int mu = 0; mu < 4; ++mu) {
    all[diracAxial(mu)] = rowsOfProduct(all[diracGamma(mu)], all[diracGamma5]);
  }
  for (int plane = 0; plane < 6; ++plane) {
    const auto [mu, nu] = planes[plane];
    all[diracTensor(plane)] = rowsOfProduct(all[diracGamma(mu)], all[diracGamma(nu)]);
  }
  return all;
}

int signOfRealPhase(Phase phase) {
  return phase.isOne() ? 1 : -1;
}

} // namespace

PhasedValue diracEntry(int gamma, int row) {
  static const auto rows = rowsOfAllMatrices();
  return rows[gamma][row];
}

PhasedValue diracProduct(PhasedValue left, PhasedValue right) {
  static const auto table = [] {
    std::array<std::array<PhasedValue, diracMatrices>, diracMatrices> products;
    for (int a = 0; a < diracMatrices; ++a) {
      for (int b = 0; b < diracMatrices; ++b) {
        const Image product = dirac::multiply({{a}}, {{b}});
        products[a][b] = {product.value[0], product.phase};
      }
    }
    return products;
  }();
  const PhasedValue& product = table[left.value][right.value];
  return {product.value, product.phase * left.phase * right.phase};
}

Phase phaseOfTranspose(int gamma) {
  const PhasedValue first = diracEntry(gamma, 0);
  return diracEntry(gamma, first.value).phase * first.phase.inverse();
}

Phase phaseOfConjugate(int gamma) {
  const bool isVector = gamma >= diracGamma(0) && gamma <= diracGamma(3);
  return Phase::minusIf(isVector || gamma >= diracTensor(0));
}

PhasedValue diracImage(const Motion& motion, int gamma) {
  if (gamma >= diracTensor(0)) {
    const PhasedValue plane = motion.ofPlane(gamma - diracTensor(0));
    return {diracTensor(plane.value), plane.phase};
  }
  if (gamma == diracIdentity) {
    return {gamma};
  }
  if (gamma >= diracGamma(0) && gamma <= diracGamma(3)) {
    const PhasedValue mu = motion.ofDirection(gamma - diracGamma(0));
    return {diracGamma(mu.value), mu.phase};
  }
  const Phase ofGamma5 = Phase::minusIf(motion.determinant() < 0);
  if (gamma == diracGamma5) {
    return {gamma, ofGamma5};
  }
  const PhasedValue mu = motion.ofDirection(gamma - diracAxial(0));
  return {diracAxial(mu.value), mu.phase * ofGamma5};
}

/// For any X, the sum Σ Γ X (S⁻¹ΓS)⁻¹ over the 16 matrices is a multiple of S.
SpinLift::SpinLift(const Motion& motion) : coefficients_{} {
  for (int x = 0; coefficients_ == decltype(coefficients_){}; ++x) {
    for (int gamma = 0; gamma < diracMatrices; ++gamma) {
      const PhasedValue image = diracImage(motion, gamma);
      const PhasedValue inverse{image.value, image.phase * diracProduct(image, image).phase};
      const PhasedValue product = diracProduct(diracProduct({gamma}, {x}), inverse);
      coefficients_[product.value] += signOfRealPhase(product.phase);
    }
  }
  cancel();
  if (!isPositive()) {
    *this = -*this;
  }
}

void SpinLift::cancel() {
  int common = 0;
  for (const int coefficient : coefficients_) {
    common = std::gcd(common, coefficient);
  }
  for (int& coefficient : coefficients_) {
    coefficient /= common;
  }
}

bool SpinLift::isPositive() const {
  return coefficients_ > decltype(coefficients_){};
}

SpinLift SpinLift::operator-() const {
  SpinLift negative = *this;
  for (int& coefficient : negative.coefficients_) {
    coefficient = -coefficient;
  }
  return negative;
}

SpinLift SpinLift::then(const SpinLift& next) const {
  SpinLift product;
  product.coefficients_ = {};
  for (int a = 0; a < diracMatrices; ++a) {
    for (int b = 0; b < diracMatrices && coefficients_[a] != 0; ++b) {
      const PhasedValue both = diracProduct({a}, {b});
      product.coefficients_[both.value] +=
          signOfRealPhase(both.phase) * coefficients_[a] * next.coefficients_[b];
    }
  }
  product.cancel();
  return product;
}

/// S is unitary, so the squares of its coefficients add up to 1.
BlockMatrix SpinLift::matrix() const {
  BlockMatrix rows(4, std::vector<Number>(4));
  int sumOfSquares = 0;
  for (int gamma = 0; gamma < diracMatrices; ++gamma) {
    sumOfSquares += coefficients_[gamma] * coefficients_[gamma];
    for (int row = 0; row < 4 && coefficients_[gamma] != 0; ++row) {
      const PhasedValue entry = diracEntry(gamma, row);
      rows[row][entry.value] += Number(entry.phase) * coefficients_[gamma];
    }
  }
  const Number scale = Number::squareRoot({1, sumOfSquares});
  for (std::vector<Number>& row : rows) {
    for (Number& entry : row) {
      entry = entry.isZero() ? entry : entry * scale;
    }
  }
  return rows;
}

} // namespace opbasis
