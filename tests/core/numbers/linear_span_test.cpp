#include "numbers/linear_span.hpp"

#include <gtest/gtest.h>

#include <random>

namespace opbasis::test {
namespace {

/// Σ cₖ vₖ
Coefficients combinationOf(const std::vector<Coefficients>& vectors, const Coefficients& c) {
  Coefficients sum;
  for (const auto& [k, factor] : c) {
    for (const auto& [column, entry] : vectors[k]) {
      sum[column] += factor * entry;
    }
  }
  std::erase_if(sum, [](const auto& entry) { return entry.second.isZero(); });
  return sum;
}

TEST(LinearSpan, GivesBackTheCoefficientsThatAVectorWasMadeWith) {
  constexpr std::size_t rank = 6;
  std::mt19937 random(7);
  const auto nonZero = [&] {
    return Number(Rational(1 + static_cast<int>(random() % 9), 1 + static_cast<int>(random() % 4)),
                  static_cast<int>(random() % 3) - 1);
  };

  // The k-th vector starts in column k, so they are independent.
  std::vector<Coefficients> vectors(rank);
  Coefficients made;
  LinearSpan span;
  for (std::size_t k = 0; k < rank; ++k) {
    for (std::size_t column = k; column < rank + 3; ++column) {
      vectors[k][column] = nonZero();
    }
    made[k] = nonZero();
    EXPECT_EQ(span.add(vectorOf(vectors[k])), std::nullopt);
  }
  EXPECT_EQ(span.coefficients(vectorOf(combinationOf(vectors, made))), made);
  EXPECT_EQ(span.coefficients(vectorOf({{rank, 1}})), std::nullopt);
}

TEST(LinearSpan, ADependentVectorTakesAPositionButIsNeverUsed) {
  LinearSpan span;
  span.add(vectorOf({{0, 2}}));
  EXPECT_EQ(span.add(vectorOf({{0, 1}})), (Coefficients{{0, Rational(1, 2)}}));
  span.add(vectorOf({{1, 1}}));
  EXPECT_EQ(span.coefficients(vectorOf({{0, 4}, {1, 3}})), (Coefficients{{0, 2}, {2, 3}}));
}

TEST(LinearSpan, WorksModuloWhatIsZero) {
  LinearSpan span;
  EXPECT_TRUE(span.addAsZero(vectorOf({{0, 1}, {1, 1}})));
  EXPECT_FALSE(span.addAsZero(vectorOf({{0, 2}, {1, 2}})));
  span.add(vectorOf({{0, 1}}));
  EXPECT_EQ(span.coefficients(vectorOf({{1, 5}})), (Coefficients{{0, -5}}));
}

} // namespace
} // namespace opbasis::test
