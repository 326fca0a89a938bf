#include "numbers/any_order.hpp"
#include "numbers/connected_columns.hpp"
#include "numbers/echelon.hpp"
#include "numbers/solving/digits.hpp"
#include "numbers/solving/lifting.hpp"

#include <gtest/gtest.h>

#include <random>

namespace opbasis::test {
namespace {

using ExactVectors = std::vector<SparseVector<Number>>;

/// Each has up to four entries, which are small Gaussian integers.
ExactVectors randomSparseVectors(std::size_t count, std::size_t columns, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  const auto small = [&] { return static_cast<std::int64_t>(random() % 5) - 2; };
  ExactVectors vectors(count);
  Accumulator<Number> sum;
  for (SparseVector<Number>& vector : vectors) {
    for (int entry = 0; entry < 4; ++entry) {
      const std::size_t column = random() % columns;
      sum.add({static_cast<int>(1 + column % 2), column / 2}, {small(), small()});
    }
    vector = sum.take();
  }
  return vectors;
}

ScreenedEchelon::Vectors moduloThePrime(const ExactVectors& exact) {
  ScreenedEchelon::Vectors vectors(exact.size());
  for (std::size_t k = 0; k < exact.size(); ++k) {
    for (const auto& [column, value] : exact[k]) {
      vectors[k].push_back({column, Residue(value)});
    }
  }
  return vectors;
}

SparseVector<Number> combinationOf(const ExactVectors& vectors, const Coefficients& factors) {
  Accumulator<Number> sum;
  for (const auto& [position, factor] : factors) {
    for (const auto& [column, value] : vectors[position]) {
      sum.add(column, factor * value);
    }
  }
  return sum.take();
}

LiftingSolver solverFor(const ExactVectors& vectors) {
  return {moduloThePrime(vectors), [&vectors](std::size_t k) { return vectors[k]; }};
}

TEST(AnyOrder, ChoosesIndependentVectorsThatSpanAll) {
  for (const std::size_t count : {150, 200, 400}) {
    const ScreenedEchelon::Vectors earlier = moduloThePrime(randomSparseVectors(20, 200, 1));
    const ScreenedEchelon::Vectors vectors = moduloThePrime(randomSparseVectors(count, 200, count));
    ScreenedEchelon rows;
    rows.insertAll(earlier);
    const std::vector<bool> areChosen = insertInAnyOrder(rows, vectors);

    Echelon<Residue> plain;
    plain.insertAll(earlier);
    for (const bool chosen : {true, false}) {
      for (std::size_t k = 0; k < count; ++k) {
        if (areChosen[k] == chosen) {
          EXPECT_EQ(plain.insert(vectors[k]), chosen) << k << " of " << count;
        }
      }
    }
    EXPECT_EQ(rows.starts().size(), plain.rank());
  }
}

TEST(ConnectedVectors, AreJoinedByChainsOfSharedColumns) {
  const auto with = [](std::size_t high, std::size_t low) {
    return SparseVector<Residue>{{{1, high}, 1}, {{1, low}, 1}};
  };
  EXPECT_EQ(connectedVectors({with(1, 0), with(9, 8), {}, with(3, 2), with(2, 1), with(8, 7)}),
            (std::vector<std::vector<std::size_t>>{{0, 3, 4}, {1, 5}}));
}

TEST(Digits, HaveABaseThatDividesThePrime) {
  EXPECT_EQ(Digits::base() * Digits::base().conjugate(), Number(std::int64_t{Residue::prime}));
  EXPECT_TRUE(Residue(Digits::base()).isZero());
}

TEST(Lifting, FindsFractionsOfAnyLength) {
  const ExactVectors all = randomSparseVectors(120, 120, 7);
  const std::vector<bool> areIndependent = Echelon<Residue>().insertAll(moduloThePrime(all));
  ExactVectors vectors;
  Coefficients expected;
  Number factor(Rational(2, 3), Rational(-5, 7));
  for (std::size_t k = 0; k < all.size(); ++k) {
    if (areIndependent[k]) {
      expected[vectors.size()] = factor *= Rational(-11, 13);
      vectors.push_back(all[k]);
    }
  }
  expected.erase(3);
  EXPECT_EQ(solverFor(vectors).solve(combinationOf(vectors, expected)), expected);
}

TEST(Lifting, TakesDependentVectorsAndTellsWhatIsOutside) {
  for (const std::size_t count : {50, 60, 70}) {
    ExactVectors vectors = randomSparseVectors(count, 60, count);
    vectors.push_back(combinationOf(vectors, {{0, 1}, {1, 2}, {2, -1}}));
    Echelon<Number> exact;
    exact.insertAll(vectors);
    LiftingSolver solver = solverFor(vectors);
    for (std::size_t column = 0; column < 31; ++column) {
      const SparseVector<Number> unit{{{1, column}, 1}};
      const std::optional<Coefficients> found = solver.solve(unit);
      EXPECT_EQ(found.has_value(), exact.reduce(unit).empty());
      EXPECT_TRUE(!found || combinationOf(vectors, *found) == unit);
    }
  }
}

TEST(Lifting, IsNotMisledByAMultipleOfThePrime) {
  const ExactVectors vectors{{{{1, 0}, 1}}};
  const Number prime = std::int64_t{Residue::prime};
  for (const Number& value : {prime, prime * prime + 1}) {
    EXPECT_EQ(solverFor(vectors).solve({{{1, 0}, value}}), (Coefficients{{0, value}}));
  }
  EXPECT_EQ(solverFor(vectors).solve({{{1, 1}, prime}}), std::nullopt);
  EXPECT_THROW(solverFor(vectors).solve({{{1, 0}, prime.inverse()}}), NoDigits);
  EXPECT_THROW(solverFor(vectors).solve({{{1, 0}, Number::squareRoot(2)}}), NoDigits);
}

} // namespace
} // namespace opbasis::test
