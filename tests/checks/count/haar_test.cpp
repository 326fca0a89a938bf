#include "checks/count/coefficients.hpp"

#include "count/spaces.hpp"

#include <gtest/gtest.h>

namespace opbasis::test {
namespace {

using count::HaarAverages;

TEST(Haar, KnownMoments) {
  HaarAverages haar;
  // ⟨|tr U|²ⁿ⟩ counts the permutations of n with no rising subsequence longer than N.
  EXPECT_EQ(haar.plain(HaarAverages::generic, {1, 1, 1, 1}, {1, 1, 1, 1}), 24);
  EXPECT_EQ(haar.plain(3, {1, 1, 1, 1}, {1, 1, 1, 1}), 23);
  EXPECT_EQ(haar.plain(2, {1, 1, 1, 1}, {1, 1, 1, 1}), 14);
  EXPECT_EQ(haar.plain(3, {5}, {5}), 3);
  EXPECT_EQ(haar.plain(3, {1}, {1, 1}), 0);
}

TEST(Haar, TracesAreIndependentGaussiansForLargeN) {
  // tr Uᵏ has the variance k, so m copies of it give kᵐ m!.
  HaarAverages haar;
  EXPECT_EQ(haar.plain(HaarAverages::generic, {3, 2, 2, 1}, {1, 2, 3, 2}), 3 * (2 * 2 * 2) * 1);
  EXPECT_EQ(haar.plain(HaarAverages::generic, {3, 1}, {2, 2}), 0);
}

TEST(Haar, TwistedMomentsCountInvolutions) {
  // ⟨(tr UŪ)ⁿ⟩ counts the involutions of n with no rising subsequence longer than N.
  HaarAverages haar;
  const count::Partition six(6, 1);
  EXPECT_EQ(haar.twisted(HaarAverages::generic, six), 76);
  EXPECT_EQ(haar.twisted(3, six), 51);
  EXPECT_EQ(haar.twisted(2, six), 20);
  EXPECT_EQ(haar.twisted(1, {4, 2, 1}), 1); // UŪ = 1
}

/// The trace on the invariant polynomials in one N × N matrix X of dimension 1, for the identity or
/// for X → −Xᵀ.
Integers invariantsOfOneMatrix(int n, bool conjugates) {
  const int order = 6;
  const count::Spaces spaces(n, conjugates);
  std::vector<count::Summand> logarithm;
  for (int k = 1; k <= order; ++k) {
    const count::Series trace(order, Phase::minusIf(conjugates && k % 2 == 1), 1);
    logarithm.push_back({count::bosonicLogarithmTerm(trace, k), spaces.traceOnColourMatrices(k)});
  }
  HaarAverages haar;
  count::Series average(order);
  for (const count::Summand& term : count::exponential(logarithm, {}, order)) {
    average.addMultiple(term.series, spaces.average(term.traces, haar));
  }
  return coefficientsOf(average);
}

TEST(Spaces, AMatrixHasItsFirstNTracesAsInvariants) {
  // So they number the partitions into parts of at most N.
  EXPECT_EQ(invariantsOfOneMatrix(2, false), (Integers{1, 1, 2, 2, 3, 3, 4}));
  EXPECT_EQ(invariantsOfOneMatrix(3, false), (Integers{1, 1, 2, 3, 4, 5, 7}));
  EXPECT_EQ(invariantsOfOneMatrix(HaarAverages::generic, false), (Integers{1, 1, 2, 3, 5, 7, 11}));
}

TEST(Spaces, TransposingAMatrixKeepsItsTraces) {
  EXPECT_EQ(invariantsOfOneMatrix(3, true), (Integers{1, -1, 2, -3, 4, -5, 7}));
}

TEST(Spaces, ThePowersOfAPhaseAddUp) {
  count::Spaces spaces(3, false);
  const int phase = count::definingSpaceOf(1);
  spaces.addGroup(1, phase);
  const int conjugate = count::dual(phase);
  EXPECT_EQ(spaces.simplified({{phase, 2}, {conjugate, 4}, {phase, 1}}),
            (count::Traces{{conjugate, 1}}));
  EXPECT_EQ(spaces.simplified({{phase, 2}, {conjugate, 2}}), count::Traces{});
}

} // namespace
} // namespace opbasis::test
