#include "support/fixtures.hpp"

namespace opbasis::test {
namespace {

TEST(Templates, FiltersCountLettersAndSummaries) {
  const Result fourQuark = basis(wilson, "dimension: 6, filter: {bilinears: 2}");
  EXPECT_EQ(fourQuark.size, 10);
  EXPECT_EQ(countWith(fourQuark, "Colour"), 5);
  EXPECT_EQ(basis(wilson, "dimension: 6, filter: {bilinears: {min: 2}, not: {Colour: 2}}").size, 5);
  EXPECT_EQ(basis(wilson, "dimension: 6, filter: {plugin: fourQuark}").operators,
            fourQuark.operators);
}

TEST(Templates, TheOrderDecidesWhichOperatorsAreKept) {
  EXPECT_EQ(countWith(basis(wilson, "dimension: 5"), ".F.Psi"), 1);
  const Result withoutF = basis(wilson, "dimension: 5, order: [-field_strengths]");
  EXPECT_EQ(countWith(withoutF, ".F.Psi"), 0);
  EXPECT_EQ(withoutF.size, 6);
}

/// The numbers are those of the first release.
TEST(Templates, ThreeBilinearsAreWiredThroughOneOfTheLowestDimension) {
  const Result sixQuark = basis(wilson, "dimension: 10, filter: {bilinears: 3}");
  const Texts templates = templatesOf(sixQuark);
  const std::string rest =
      ".Gamma.Colour[a].Psi*Psi.Gamma.Colour[a].Colour[b].Psi*Psi.Gamma.Colour[b].Psi";
  EXPECT_EQ(sixQuark.size, 213);
  EXPECT_EQ(std::ranges::count(templates, "Psi.M" + rest), 30);
  EXPECT_EQ(std::ranges::count(templates, "Psi.Dl" + rest), 45);
}

TEST(Templates, TheOvercompleteBasisKeepsDependentOperators) {
  const std::string templates = "{templates: [Psi.Gamma.D.D.Psi, Psi.Gamma.F.Psi]}";
  const std::vector<Result> results =
      run(wilson, "overcomplete: " + templates + ", basis: " + templates);
  EXPECT_EQ(sizesOf(results), (Sizes{3, 2}));
}

TEST(Templates, ABlockCanHaveARationalDimension) {
  const Result result = basis(wilson + ", blocks: [H]", "dimension: 7/2");
  EXPECT_EQ(textsOf(result), Texts{"+1*{\n\t+1*<Psi.Gamma[id_].H.Psi>\n}"});
  EXPECT_TRUE(result.certified);
}

} // namespace
} // namespace opbasis::test
