#include "terms/letter_table.hpp"

#include <gtest/gtest.h>

#include <set>

namespace opbasis::test {
namespace {

TEST(LetterTable, EachKeyNamesOneSymbol) {
  std::set<std::string_view> keys;
  for (const LetterKind& row : letterTable) {
    EXPECT_TRUE(keys.insert(row.key).second) << row.key;
  }
}

TEST(LetterTable, ChargeConjugationSquaresToOne) {
  for (const LetterKind& row : letterTable) {
    const LetterKind& image = kindOf(row.underC);
    EXPECT_EQ(image.underC, row.symbol) << row.key;
    EXPECT_EQ(image.signUnderC * row.signUnderC, 1) << row.key;
    EXPECT_EQ(image.statistics, row.statistics) << row.key;
    EXPECT_EQ(image.values, row.values) << row.key;
    EXPECT_EQ(image.colour == Colour::Antitriplet, row.colour == Colour::Triplet) << row.key;
  }
}

TEST(LetterTable, AGaugeEquationIsTheDivergenceOfItsFieldStrength) {
  for (const LetterKind& row : letterTable) {
    if (row.nature == Nature::GaugeEquation) {
      const LetterKind& strength = kindOf(row.field);
      EXPECT_EQ(row.dimension, strength.dimension + kindOf(derivativeOn(row.field)).dimension);
      EXPECT_EQ(row.colour, strength.colour);
    }
  }
}

} // namespace
} // namespace opbasis::test
