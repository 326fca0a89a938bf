#include "numbers/echelon.hpp"
#include "numbers/lane_units.hpp"
#include "numbers/screened_echelon.hpp"

#include <gtest/gtest.h>

#include <random>

namespace opbasis::test {
namespace {

template <class Unit>
void expectSumsOfProducts() {
  std::mt19937_64 random(3);
  LaneSums sums;
  Lanes expected;
  for (int step = 0; step < 200; ++step) {
    Lanes a;
    Lanes b;
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
      // The largest residue makes the largest sums.
      a[lane] = lane % 3 == 0 ? Residue(-1) : Residue::reduce(random());
      b[lane] = lane % 4 == 0 ? Residue(-1) : Residue::reduce(random());
      expected[lane] += a[lane] * b[lane] + a[lane] * b[0];
    }
    Unit::addProducts(sums, a, b);
    Unit::addProducts(sums, a, b[0]);
    Lanes found;
    Unit::reduce(sums, found);
    ASSERT_TRUE(std::ranges::equal(found, expected)) << step;
  }
}

TEST(LaneUnits, AgreeWithSingleResidues) {
  expectSumsOfProducts<PlainLaneUnit>();
#ifdef __x86_64__
  if (Avx2LaneUnit::isAvailable()) {
    expectSumsOfProducts<Avx2LaneUnit>();
  }
  if (Avx512LaneUnit::isAvailable()) {
    expectSumsOfProducts<Avx512LaneUnit>();
  }
#endif
}

TEST(ScreenedEchelon, JudgesAsPlainEliminationDoes) {
  std::mt19937_64 random(4);
  Echelon<Residue> plain;
  ScreenedEchelon screened;
  int dependent = 0;
  for (int batch = 0; batch < 40; ++batch) {
    ScreenedEchelon::Vectors vectors(1 + random() % 50);
    for (SparseVector<Residue>& vector : vectors) {
      Accumulator<Residue> sum;
      for (std::uint64_t entry = random() % 5; entry > 0; --entry) {
        sum.add(Column(static_cast<int>(random() % 3), random() % 200 * 4),
                Residue::reduce(random()));
      }
      vector = sum.take();
    }
    const std::vector<bool> expected = plain.insertAll(vectors);
    if (batch % 4 != 0) {
      screened.simplify(vectors);
    }
    ASSERT_EQ(screened.insertAll(vectors), expected) << batch;
    dependent += static_cast<int>(std::ranges::count(expected, false));
  }
  EXPECT_EQ(screened.starts().size(), plain.rank());
  EXPECT_GT(dependent, 300);
}

} // namespace
} // namespace opbasis::test
