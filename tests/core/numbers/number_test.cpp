#include "support/fixtures.hpp"

#include "numbers/echelon.hpp"
#include "numbers/residue.hpp"
#include "numbers/screened_echelon.hpp"

#include <random>

namespace opbasis::test {
namespace {

TEST(Rational, OutgrowsTwoWordsAndComesBack) {
  const Rational largest = std::numeric_limits<std::int64_t>::max();
  const Rational square = largest * largest;
  EXPECT_EQ(square.text(), "85070591730234615847396907784232501249");
  EXPECT_EQ(square.toInteger(), std::nullopt);
  EXPECT_EQ(square / largest, largest);
  EXPECT_EQ((square + 1 - square).toInteger(), 1);
  EXPECT_EQ((-Rational(std::numeric_limits<std::int64_t>::min())).text(), "9223372036854775808");
  EXPECT_LT(largest, square);
}

TEST(Number, ObeysTheFieldAxiomsAndMapsToResidues) {
  std::mt19937_64 random(1);
  const auto draw = [&] {
    const auto part = [&] {
      return Rational(static_cast<std::int64_t>(random()) >> random() % 64,
                      static_cast<std::int64_t>(random() >> (1 + random() % 63)) + 1);
    };
    return Number(part(), part());
  };
  for (int trial = 0; trial < 500; ++trial) {
    const Number a = draw();
    const Number b = draw();
    const Number c = draw();
    ASSERT_EQ(a * (b + c), a * b + a * c);
    ASSERT_EQ(b.isZero() ? a : a / b * b, a);
    ASSERT_EQ(Residue(a * b + c), Residue(a) * Residue(b) + Residue(c));
    ASSERT_EQ(Number::parse(a.text()), a);
  }
}

TEST(Number, IsWrittenAsInThePaper) {
  EXPECT_EQ(Number(1).text(), "+1");
  EXPECT_EQ(Number(Rational(-3, 2)).text(), "-3/2");
  EXPECT_EQ(Number(Phase::i()).text(), "+1j");
  EXPECT_EQ(Number(Rational(1, 2), -3).text(), "+(1/2-3j)");
  for (const char* text : {"", "1/0", "1.5", "(1", "j1", "--1"}) {
    EXPECT_EQ(Number::parse(text), std::nullopt) << text;
  }
}

TEST(Echelon, FindsARankThatIsKnownByConstruction) {
  constexpr int rank = 17;
  std::mt19937_64 random(2);
  Echelon<Number> exact;
  ScreenedEchelon modular;
  int modularRank = 0;
  for (int row = 0; row < 60; ++row) {
    Accumulator<Number> sum;
    Accumulator<Residue> residues;
    for (int k = 0; k < rank; ++k) {
      // The k-th of `rank` vectors, which are independent because they start in different columns.
      const auto factor = static_cast<std::int64_t>(random() % 7) - 3;
      for (int column = k; column < 40; column += k + 1) {
        sum.add(Column(column % 3, column), factor * (column + 1));
        residues.add(Column(column % 3, column), factor * (column + 1));
      }
    }
    exact.insert(sum.take());
    modularRank += modular.insertAll({residues.take()})[0] ? 1 : 0;
  }
  EXPECT_EQ(exact.rank(), rank);
  EXPECT_EQ(modularRank, rank);
}

} // namespace
} // namespace opbasis::test
