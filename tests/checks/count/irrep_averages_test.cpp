#include "count/haar.hpp"

#include <gtest/gtest.h>

namespace opbasis::count {
namespace {

TEST(IrrepAverages, CountTheIrrepsInAProductOfMatrices) {
  IrrepAverages averages;
  // (8 + 1) ⊗ (8 + 1) = 27 + 10 + 10bar + 4 × 8 + 2 × 1
  for (const auto& [irrep, copies] : std::map<std::vector<int>, int>{{{2, 0, -2}, 1},
                                                                     {{2, -1, -1}, 1},
                                                                     {{1, 1, -2}, 1},
                                                                     {{1, 0, -1}, 4},
                                                                     {{0, 0, 0}, 2},
                                                                     {{3, 0, -3}, 0}}) {
    EXPECT_EQ(averages.plain(irrep, {1, 1}, {1, 1}), copies);
  }
  // tr U² is the symmetric square less the antisymmetric one.
  EXPECT_EQ(averages.plain({2, 0, 0}, {2}, {}), 1);
  EXPECT_EQ(averages.plain({1, 1, 0}, {2}, {}), -1);
}

TEST(IrrepAverages, ForTheSingletTheyAreThePlainAverages) {
  HaarAverages haar;
  for (int n = 1; n <= 6; ++n) {
    for (const Partition& lambda : {Partition{1},
                                    {2},
                                    {1, 1},
                                    {2, 1},
                                    {1, 1, 1},
                                    {2, 2},
                                    {3, 1},
                                    {2, 1, 1},
                                    {1, 1, 1, 1, 1}}) {
      const std::vector<int> singlet(n);
      EXPECT_EQ(haar.inIrrep.twisted(singlet, lambda), haar.twisted(n, lambda)) << n;
      EXPECT_EQ(haar.inIrrep.plain(singlet, lambda, lambda), haar.plain(n, lambda, lambda)) << n;
    }
  }
}

TEST(IrrepAverages, TwistedOnesGiveTheSignsUnderChargeConjugation) {
  IrrepAverages averages;
  // Transposing keeps the diagonal of a matrix. In a product of two, the adjoints tr(A) B, tr(B) A
  // and {A,B} are even and [A,B] is odd; for two flavours the third is the sum of the first two.
  EXPECT_EQ(averages.twisted({1, -1}, {1}), 1);
  EXPECT_EQ(averages.twisted({1, -1}, {1, 1}), 1);
  EXPECT_EQ(averages.twisted({1, 0, -1}, {1, 1}), 2);
  EXPECT_EQ(averages.twisted({1, 0, 0, -1}, {1, 1}), 2);
  EXPECT_EQ(averages.twisted({2, 0, -2}, {1, 1}), 1);
}

} // namespace
} // namespace opbasis::count
