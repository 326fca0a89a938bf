#include "support/fixtures.hpp"

namespace opbasis::test {
namespace {

const std::string twoFlavours =
    "flavours: [u, d], blocks: [SU2], symmetries: {P: ++++, H4: ++++++}";

TEST(Steps, InsertMultipliesABlockIn) {
  const std::vector<Result> results =
      run(twoFlavours, "operators: {text: 'u.Gamma[gw].SU2[t1].d', as: a, quiet: true}, "
                       "insert: {of: a, block: 'Gamma[g5].SU2[t2]'}");
  EXPECT_EQ(textsOf(results.at(0)), Texts{"+1j*{\n\t+1*<u.Gamma[gw5].SU2[t3].d>\n}"});
}

TEST(Steps, ProductFollowsTheProductRuleAndKeepsColourPairsApart) {
  const std::vector<Result> results =
      run("flavours: [u, d]", "operators: {text: ['d[0]<u.u>', '<u.Colour.u d.Colour.d>'], as: a}, "
                              "product: {of: [a, a]}");
  EXPECT_EQ(results[1].operators.at(0).text,
            "+1*{\n\t+1*<d[0].u.Gamma[id_].u d[0].u.Gamma[id_].u>\n}");
  EXPECT_TRUE(holds(results[1].operators.at(3).text, {"Colour[a]", "Colour[b]"}));
}

TEST(Steps, SymmetriseProjects) {
  const std::vector<Result> results = run(
      "flavours: [u], symmetries: {P: ++++, H4: ++++++}",
      "operators: {text: ['u.Gamma[gw].D[0].u', 'u.Gamma[gw].D[1].u'], as: a}, "
      "symmetrise: {of: a, normalise: false, as: once}, symmetrise: {of: once, normalise: false}");
  ASSERT_EQ(results[1].size, 1);
  EXPECT_TRUE(results[1].operators[0].text.starts_with(
      "+1/4*{\n\t+1*<u.Gamma[gw].D[0].u>\n\t+1*<u.Gamma[gx].D[1].u>"));
  EXPECT_EQ(results[2].operators, results[1].operators);
}

TEST(Steps, APluginCanAddOne) {
  const std::vector<Result> results =
      run(wilson, "basis: {dimension: 5, as: five}, last: {of: five}");
  EXPECT_EQ(textsOf(results[1]), Texts{results[0].operators.back().text});
}

TEST(Steps, TextOutputIsReadBack) {
  const Scratch scratch;
  scratch.host("\"$CONFIGS/wilson.yaml\" --dimension 6 --format text --output six.txt");
  const std::vector<Result> results = run(wilson, "basis: {dimension: 6}, operators: {file: '" +
                                                      (scratch / "six.txt").string() + "'}");
  ASSERT_EQ(results[1].operators.size(), 45U);
  for (std::size_t k = 0; k < 45; ++k) {
    EXPECT_EQ(results[1].operators[k].text, results[0].operators[k].text);
  }
}

TEST(Steps, SoIsIndexOutput) {
  const Scratch scratch;
  scratch.host("\"$CONFIGS/wilson.yaml\" --dimension 6 --format index --output six.txt");
  EXPECT_TRUE(holds(scratch.host("reduce wilson:6 six.txt").out,
                    {"O45 = [44]", "0 missing, 21 redundant"}));
}

TEST(Targets, CanHaveThePhaseI) {
  const Result result = basis("flavours: [u], symmetries: {'P[0]': +, 'P[3]': +, 'H4[3]': +i}",
                              "dimension: 3, target: field");
  EXPECT_EQ(textsOf(result), Texts{"+1*{\n\t+1*<u.Gamma[gx].u>\n\t+1j*<u.Gamma[gy].u>\n}"});
}

TEST(Targets, TransformationsCanPermuteFlavoursAndFlipMasses) {
  const std::string model =
      "flavours: [u, d], blocks: [W], symmetries: {P: ++++, H4: ++++++, T: -}, "
      "transformations: {T: {flavours: {u: d, d: u}, flip: [W]}}";
  EXPECT_EQ(textsOf(basis(model, "dimension: 3")),
            Texts{"+1*{\n\t+1*<d.Gamma[id_].d>\n\t-1*<u.Gamma[id_].u>\n}"});
  EXPECT_EQ(textsOf(basis(model, "templates: [u.W.u]")),
            Texts{"+1*{\n\t+1*<d.Gamma[id_].W.d>\n\t+1*<u.Gamma[id_].W.u>\n}"});
}

TEST(Targets, TheRightmostFactorOfAProductActsFirst) {
  // H4[0] takes 0 to −1 and H4[3] takes 1 to −2, so their product takes 0 to 2, and 2 to 1.
  EXPECT_EQ(textsOf(basis("flavours: [u], symmetries: {'H4[3]*H4[0]': +}",
                          "templates: ['u.Gamma[gw].u']")),
            Texts{"+1*{\n\t+1*<u.Gamma[gw].u>\n\t+1*<u.Gamma[gx].u>\n\t+1*<u.Gamma[gy].u>\n}"});
}

} // namespace
} // namespace opbasis::test
