#include "checks/count/coefficients.hpp"

#include "count/charged_series.hpp"
#include "count/products.hpp"

#include <gtest/gtest.h>

namespace opbasis::test {
namespace {

using count::ChargedSeries;
using count::Series;

TEST(Series, CutsAProductOffAtItsOrder) {
  const Series onePlusT = Series::one(3) + Series(3, 1, 1);
  Series power = Series::one(3);
  for (int n = 0; n < 5; ++n) {
    power *= onePlusT;
  }
  EXPECT_EQ(coefficientsOf(power), (Integers{1, 5, 10, 10}));
  EXPECT_TRUE(Series(3, 1, 4).isZero());
  EXPECT_EQ(coefficientsOf(power.stretched(2)), (Integers{1, 0, 5, 0}));
}

TEST(Series, ForgetsTermsThatCancel) {
  const Series sum = Series(4, 2, 3) + Series(4, Phase::i(), 1);
  EXPECT_EQ(sum.lowestPower(), 1);
  EXPECT_EQ((sum - Series(4, Phase::i(), 1)).lowestPower(), 3);
  EXPECT_TRUE((sum + sum * Number(-1)).isZero());
  EXPECT_GT((sum * Number(0)).lowestPower(), sum.order());
}

TEST(Series, GeometricGivesFibonaccisNumbers) {
  const Series s = Series(7, 1, 1) + Series(7, 1, 2);
  EXPECT_EQ(coefficientsOf(s.geometric()), (Integers{1, 1, 2, 3, 5, 8, 13, 21}));
}

TEST(Series, ExpHasFactorials) {
  const Series exponential = Series(5, 1, 1).exp();
  EXPECT_EQ(exponential[2], Number(Rational(1, 2)));
  EXPECT_EQ(exponential[5], Number(Rational(1, 120)));
}

TEST(ChargedSeries, SortsWordsInTwoLettersByTheirCharge) {
  // The words of length n with q charged letters number binomial(n, q).
  ChargedSeries letters({0}, Series(4, 1, 1));
  letters += ChargedSeries({1}, Series(4, 1, 1));
  ChargedSeries words({0}, Series::one(4));
  words.divideByOneMinus(letters);
  EXPECT_EQ(coefficientsOf(words.parts().at({0})), (Integers{1, 1, 1, 1, 1}));
  EXPECT_EQ(coefficientsOf(words.parts().at({2})), (Integers{0, 0, 1, 3, 6}));

  words.multiplyByOneMinus(letters);
  ASSERT_EQ(words.parts().size(), 1U);
  EXPECT_EQ(coefficientsOf(words.parts().at({0})), (Integers{1, 0, 0, 0, 0}));
}

/// The number of products of fields with one field of each dimension 1, 2, …
Integers productsOfOneFieldPerDimension(Statistics statistics) {
  const int order = 8;
  const Series fields = Series(order, 1, 1) * Series(order, 1, 1).geometric();
  Series logarithm(order);
  for (int k = 1; k <= order; ++k) {
    logarithm += fields.stretched(k) * count::weightInLogarithm(statistics, k);
  }
  return coefficientsOf(logarithm.exp());
}

TEST(Products, BosonsGivePartitionsAndFermionsThoseWithDistinctParts) {
  EXPECT_EQ(productsOfOneFieldPerDimension(Statistics::Bose),
            (Integers{1, 1, 2, 3, 5, 7, 11, 15, 22}));
  EXPECT_EQ(productsOfOneFieldPerDimension(Statistics::Fermi),
            (Integers{1, 1, 1, 2, 2, 3, 4, 5, 6}));
}

TEST(Products, TheExponentialStopsAtItsLimits) {
  // exp(6 y tr g) up to y³ has no power of t to end it.
  const count::Summand x{Series(0, 6, 0), {{0, 1}}, {1}};
  Integers coefficients;
  for (const count::Summand& term : count::exponential({x}, {3}, 0)) {
    EXPECT_EQ(std::ssize(term.traces), term.uses[0]);
    coefficients.push_back(coefficientsOf(term.series)[0]);
  }
  EXPECT_EQ(coefficients, (Integers{1, 6, 18, 36}));
}

} // namespace
} // namespace opbasis::test
