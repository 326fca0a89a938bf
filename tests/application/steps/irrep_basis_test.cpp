#include "support/fixtures.hpp"

#include "results/details.hpp"

namespace opbasis::test {
namespace {

TEST(IrrepBasis, TheRowsOfAVectorAreItsComponents) {
  const std::string model = "flavours: [u], symmetries: {P: ++++, C: -, H4: ++++++}";
  for (int mu = 0; mu < 4; ++mu) {
    const Result result =
        basis(model, "dimension: 3, target: field, irrep: τ₁⁽⁴⁾, row: " + std::to_string(mu + 1));
    EXPECT_EQ(textsOf(result),
              Texts{std::string("+1*{\n\t+1*<u.Gamma[g").append(1, "wxyz"[mu]).append("].u>\n}")});
  }
}

TEST(IrrepBasis, AgreesWithSignsWhereSignsSingleOutARow) {
  const std::string dimensions = "basis: {dimension: [4, 5, 6, 7], target: field";
  const std::vector<Result> bySigns =
      run("flavours: {Psi: [up, dn]}, symmetries: {P: --++, C: +, H4: -xxxx+}", dimensions + "}");
  const std::vector<Result> byIrrep = run(wilson, dimensions + ", irrep: tau_3^(6)}");
  EXPECT_EQ(sizesOf(byIrrep), sizesOf(bySigns));
  EXPECT_EQ(offShellSizesOf(byIrrep), offShellSizesOf(bySigns));
}

TEST(IrrepBasis, SlowEveryIrrepIsCertifiedAndVerifiedAndTogetherTheyAreEverything) {
  for (const std::string choice : {"group: hypercubic", "group: cubic", "momentum: [1, 1, 1]"}) {
    const std::string problem =
        ", dimension: 5, target: " + std::string(choice == "group: cubic" ? "field" : "action");
    std::int64_t total = 0;
    const Details table = detailsOf(run(wilson, "group: {" + choice + "}")[0]);
    for (const IrrepDetails& irrep : table.group->irreps) {
      std::string arguments = choice;
      arguments.append(problem).append(", irrep: '").append(irrep.name).append("'");
      EXPECT_TRUE(allThreeLegsAgree(configuration(
          wilson, "basis: {" + arguments + ", row: " + std::to_string(irrep.dimension) + "}")));
      total += irrep.dimension * run(wilson, "count: {" + arguments + "}")[0].size;
    }
    EXPECT_EQ(total, run("flavours: {Psi: [up, dn]}, symmetries: {C: +}",
                         "count: {" + problem.substr(2) + "}")[0]
                         .size);
  }
}

TEST(IrrepBasis, MistakesAreNamed) {
  const auto why = [](const std::string& arguments) {
    return refusal([&] { basis(wilson, "dimension: 4, " + arguments); });
  };
  EXPECT_TRUE(holds(why("irrep: T1-"), {"unknown irrep 'T1-'", "tau_1^(4)"}));
  EXPECT_TRUE(holds(why("irrep: T1u, group: cubic, row: 4"), {"from 1 to 3"}));
  EXPECT_TRUE(holds(why("row: 1"), {"without an 'irrep'"}));
  EXPECT_TRUE(holds(refusal([] { run("symmetries: {H4: xxx+++}", "group: {group: hypercubic}"); }),
                    {"do not generate"}));
}

TEST(Mixing, MarksPowerDivergences) {
  const std::vector<Result> results = shipped("mixing");
  EXPECT_EQ(results[0].offShellSize, 0);
  EXPECT_EQ(templatesOf(results[1]), (Texts{"Psi.Dl.Gamma.Psi", "tr(F.F)"}));
  EXPECT_EQ(detailsOf(results[1]).powerDivergence, std::nullopt);
  EXPECT_EQ(textsOf(results[2]), Texts{"+1*{\n\t+1*<Psi.Gamma[gw].Psi>\n}"});
  EXPECT_EQ(detailsOf(results[2]).powerDivergence, Rational(2));
}

TEST(Mixing, ThreeDifferentIndicesAvoidThem) {
  const std::vector<Result> results =
      run("flavours: [u, d], " + hypercubic,
          "mixing: {target: action, operator: 'sum(i != j != k) u.gamma[i].Dlr[j].Dlr[k].d'}");
  ASSERT_EQ(results.size(), 3U);
  EXPECT_EQ(detailsOf(results[2]).irrep->name, "tau_2^(4)");
  EXPECT_EQ(offShellSizesOf(results)[0] + offShellSizesOf(results)[1], 0);
  EXPECT_EQ(countWith(results[2], "tr("), 0); // A flavour non-singlet does not mix with gluons.
}

TEST(Mixing, RespectsInternalSymmetriesHoweverTheyAreGenerated) {
  const auto topSize = [](const std::string& model, const std::string& op) {
    const std::string steps = "mixing: {operator: '" + op + "'}";
    EXPECT_TRUE(allThreeLegsAgree(configuration(model, steps)));
    return run(model, steps).back().size;
  };
  const std::string symmetries = "symmetries: {P: ++++, C: +, H4: ++++++, ";
  // CPS protects the parity-odd operator of neutral kaon mixing.
  EXPECT_EQ(topSize("flavours: [s, d], identities: [flavour], masses: degenerate, "
                    "transformations: {S: {flavours: {s: d, d: s}}}, " +
                        symmetries + "S: +}",
                    "s.gamma[mu].d*s.gamma[mu].gamma[5].d"),
            1);
  // Permutations of three flavours keep the octet apart from the singlet.
  EXPECT_EQ(topSize("flavours: [u, d, s], transformations: {A: {flavours: {u: d, d: u}}, "
                    "B: {flavours: {s: d, d: s}}}, " +
                        symmetries + "A: +, B: +}",
                    "u.u + d.d - 2*s.s"),
            1);
}

TEST(Mixing, AnOperatorInTwoIrrepsMixesInBoth) {
  const std::string steps = "mixing: {operator: 'Psi.gamma[0].Dlr[0].Psi'}";
  const std::vector<Result> results = run(wilson, steps);
  ASSERT_EQ(results.size(), 4U);
  EXPECT_EQ(templatesOf(results[0]), Texts{"Psi.Gamma.Psi"});
  EXPECT_EQ(detailsOf(results[3]).irrep->name, "tau_1^(3)");
  EXPECT_EQ(detailsOf(results[3]).row(), std::nullopt);
  EXPECT_TRUE(allThreeLegsAgree(configuration(wilson, steps)));
}

} // namespace
} // namespace opbasis::test
