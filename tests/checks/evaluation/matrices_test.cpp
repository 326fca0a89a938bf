#include "evaluation/colour_tensor.hpp"

#include <gtest/gtest.h>

namespace opbasis::test {
namespace {

using ColourAlgebra = evaluation::ColourAlgebra<Residue>;
using ColourTensor = evaluation::ColourTensor<Residue>;
using evaluation::noGenerators;
using evaluation::SuperMatrix;

SuperMatrix grassmannGenerator(unsigned number) {
  SuperMatrix theta(1, 1);
  theta.partFor(1U << number)[0] = 1;
  return theta;
}

TEST(SuperMatrix, GeneratorsAnticommute) {
  const SuperMatrix a = grassmannGenerator(0);
  const SuperMatrix b = grassmannGenerator(1);
  const SuperMatrix c = grassmannGenerator(2);
  EXPECT_EQ((a * b * c).partFor(0b111)[0], Residue(1));
  EXPECT_EQ((c * a * b).partFor(0b111)[0], Residue(1));
  EXPECT_EQ((c * b * a).partFor(0b111)[0], Residue(-1));
  EXPECT_TRUE((a * b * a).products().empty());
}

SuperMatrix twoByTwo(const std::vector<Residue>& entries) {
  SuperMatrix matrix(2, 2);
  std::copy(entries.begin(), entries.end(), matrix.partFor(noGenerators).begin());
  return matrix;
}

TEST(SuperMatrix, IsInvertedUnlessItIsSingular) {
  const SuperMatrix inverted = evaluation::inverse(twoByTwo({0, 1, -1, 5})).value();
  EXPECT_EQ(std::vector(inverted.part(0).begin(), inverted.part(0).end()),
            (std::vector<Residue>{5, -1, 1, 0}));
  EXPECT_FALSE(evaluation::inverse(twoByTwo({1, 2, 3, 6})).has_value());
}

/// tr(Tᵃ Tᵇ …), with an index for each label.
ColourTensor traceOfGenerators(int colours, const std::vector<int>& labels) {
  const ColourAlgebra algebra(colours);
  ColourTensor tensor = algebra.zeroTensor(labels);
  const std::span<Residue> entries = tensor.entries.partFor(noGenerators);
  for (int column = 0; column < std::ssize(entries); ++column) {
    SuperMatrix product = evaluation::identity(colours);
    int digits = column;
    for (std::size_t index = 0; index < labels.size(); ++index) { // The last index first.
      product = algebra.generator(digits % algebra.size()) * product;
      digits /= algebra.size();
    }
    entries[column] = product.traceOfPart(0);
  }
  return tensor;
}

/// The product of such traces, in which each label occurs twice.
Residue colourFactor(int colours, const std::vector<std::vector<int>>& traces) {
  ColourAlgebra algebra(colours);
  ColourTensor product{{}, evaluation::identity(1)};
  for (const std::vector<int>& labels : traces) {
    product = algebra.contract(product, traceOfGenerators(colours, labels));
  }
  EXPECT_TRUE(product.labels.empty());
  return product.entries.partFor(noGenerators)[0];
}

TEST(ColourAlgebra, GivesTheColourFactorsOfTheTextbooks) {
  // The generators are anti-Hermitian, so each pair has the opposite of its usual sign.
  for (const int n : {2, 3, 4}) {
    const auto adjointTimes = [n](std::int64_t numerator, std::int64_t denominator) {
      return Residue(Number(Rational((n * n - 1) * numerator, denominator)));
    };
    EXPECT_EQ(colourFactor(n, {{0, 0}}), adjointTimes(-1, 2));
    EXPECT_EQ(colourFactor(n, {{0, 1, 0, 1}}), adjointTimes(-1, 4 * n));
    EXPECT_EQ(colourFactor(n, {{0, 1}, {1, 2}, {2, 0}}), adjointTimes(-1, 8));
    EXPECT_EQ(colourFactor(n, {{0, 1, 2}, {0, 1, 2}}), adjointTimes(1, 4 * n));
    EXPECT_EQ(colourFactor(n, {{0, 1, 2}, {2, 1, 0}}), adjointTimes(2 - n * n, 8 * n));
  }
}

} // namespace
} // namespace opbasis::test
