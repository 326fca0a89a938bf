#include "groups/spinor_irreps.hpp"

#include "numbers/matrix.hpp"

#include <bit>

namespace opbasis {
namespace {

using Shape = SpinorIrrep::Shape;

/// Row k is √binomial(n, k) xⁿ⁻ᵏ yᵏ, where x and y transform by `two`.
DenseMatrix symmetricPower(const DenseMatrix& two, int n) {
  const auto binomial = [n](int k) { return k == 0 || k == n ? 1 : n; }; // For n up to 3.
  DenseMatrix power(n + 1, n + 1);
  for (int j = 0; j <= n; ++j) {
    // The first n − j factors are x. Bit f of `choice` says whether factor f turns into y.
    for (unsigned choice = 0; choice < 1U << n; ++choice) {
      Number product = 1;
      for (int f = 0; f < n; ++f) {
        product *= two(choice >> f & 1U, f < n - j ? 0 : 1);
      }
      const int i = std::popcount(choice);
      power(i, j) += product * Number::squareRoot({binomial(j), binomial(i)});
    }
  }
  return power;
}

DenseMatrix tensorProduct(const DenseMatrix& a, const DenseMatrix& b) {
  DenseMatrix product(a.rows() * b.rows(), a.cols() * b.cols());
  for (int i = 0; i < a.rows(); ++i) {
    for (int j = 0; j < a.cols(); ++j) {
      product.block(i * b.rows(), j * b.cols(), b.rows(), b.cols()) = b * a(i, j);
    }
  }
  return product;
}

/// The two hands are upper ∓ lower. A reflection takes each to the other.
DenseMatrix ofBothHands(Shape shape, const DenseMatrix& quark, bool exchangesHands) {
  const DenseMatrix upper = quark.topLeftCorner(2, 2);
  const DenseMatrix across = quark.topRightCorner(2, 2);
  const DenseMatrix left = upper - across;
  const DenseMatrix right = upper + across;
  const auto ofHand = [shape](const DenseMatrix& own, const DenseMatrix& other) {
    return shape == Shape::ThreeHalves ? symmetricPower(own, 3)
                                       : tensorProduct(symmetricPower(own, 2), other);
  };

  const Eigen::Index half = shape == Shape::ThreeHalves ? 4 : 6;
  DenseMatrix whole(2 * half, 2 * half);
  whole.block(exchangesHands ? half : 0, 0, half, half) = ofHand(left, right);
  whole.block(exchangesHands ? 0 : half, half, half, half) = ofHand(right, left);
  return whole;
}

} // namespace

BlockMatrix SpinorIrrep::matrix(const Motion& motion, const SpinLift& lift) const {
  const DenseMatrix quark = matrixOf(lift.matrix()).transpose();
  DenseMatrix whole = quark;
  if (shape == Shape::Upper || shape == Shape::UpperCubed) {
    whole = symmetricPower(quark.topLeftCorner(2, 2), shape == Shape::Upper ? 1 : 3);
  } else if (shape != Shape::Dirac) {
    whole = ofBothHands(shape, quark, motion.determinant() < 0);
  }
  const bool isOddPermutation = timesPermutationSign && !motion.permutesEvenly();
  const bool isOddParity = timesDeterminant && motion.determinant() < 0;
  return rowsOf(isOddPermutation != isOddParity ? DenseMatrix(-whole) : whole);
}

std::vector<SpinorIrrep> hypercubicSpinorIrreps() {
  return {{"tau_1^(4)", Shape::Dirac},
          {"tau_2^(4)", Shape::Dirac, true},
          {"tau^(8)", Shape::ThreeHalves},
          {"tau_1^(12)", Shape::OneAndHalf},
          {"tau_2^(12)", Shape::OneAndHalf, true}};
}

std::vector<SpinorIrrep> cubicSpinorIrreps(bool withParity) {
  std::vector<SpinorIrrep> irreps{
      {"G1", Shape::Upper}, {"G2", Shape::Upper, true}, {"H", Shape::UpperCubed}};
  for (std::size_t k = 0; withParity && k < 3; ++k) {
    SpinorIrrep odd = irreps[k];
    odd.name += "-";
    odd.timesDeterminant = true;
    irreps.push_back(odd);
    irreps[k].name += "+";
  }
  return irreps;
}

std::vector<SpinorIrrep> spinorIrrepsInFlight(int mirrors) {
  if (mirrors == 4) {
    return {{"G1", Shape::Upper}, {"G2", Shape::Upper, true}};
  }
  if (mirrors > 1) {
    return {{"G", Shape::Upper}};
  }
  return {};
}

} // namespace opbasis
