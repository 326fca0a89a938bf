// Baryons and static quarks against sizes that were found by brute force, and against the physics
// that every textbook has.

#include "support/quarks.hpp"

#include "results/details.hpp"

#include <opbasis/linear_combination.hpp>

namespace opbasis::test {
namespace {

struct KnownQuarkSizes {
  std::string label;
  std::string model;
  std::string arguments;
  Sizes onShell;
  Sizes offShell;
};

std::vector<KnownQuarkSizes> knownQuarkSizes() {
  const std::string onSlice = "flavours: [u, d], " + ofSpace;
  const std::string covariant = "flavours: [u, d, s], symmetries: {P: ++++, H4: ++++++}";
  const std::string uud = "quarks: [u, u, d], group: cubic, dimension: [9/2, 11/2, 13/2], irrep: ";
  const std::string uds =
      "quarks: [u, d, s], group: hypercubic, dimension: [9/2, 11/2, 13/2], irrep: ";
  return {{"G1", onSlice, uud + "G1+", {4, 19, 93}, {4, 31, 172}},
          {"G2", onSlice, uud + "G2-", {0, 7, 65}, {0, 7, 84}},
          {"H", onSlice, uud + "H+", {3, 26, 158}, {3, 33, 246}},
          {"Tau4", covariant, uds + "tau_1^(4)", {5, 9, 54}, {5, 24, 111}},
          {"Tau12", covariant, uds + "tau_1^(12)", {3, 27, 126}, {3, 36, 225}},
          {"StaticAxial",
           "flavours: [l, h], static: [h], symmetries: {P: x---, H4: xxx+++}",
           "flavour_change: [l, h], dimension: [3, 4, 5, 6]",
           {1, 2, 6, 30},
           {1, 4, 13, 54}}};
}

using KnownQuarks = testing::TestWithParam<KnownQuarkSizes>;

TEST_P(KnownQuarks, SlowAreBuiltCountedAndVerified) {
  const std::string model = GetParam().model + ", masses: none";
  const std::string arguments = "{target: field, " + GetParam().arguments + "}";
  for (const std::string step : {"basis: ", "count: "}) {
    const std::vector<Result> results = run(model, step + arguments);
    EXPECT_EQ(sizesOf(results), GetParam().onShell) << step;
    EXPECT_EQ(offShellSizesOf(results), GetParam().offShell) << step;
  }
  EXPECT_TRUE(allThreeLegsAgree(configuration(model, "basis: " + arguments)));
}

INSTANTIATE_TEST_SUITE_P(Sizes, KnownQuarks, testing::ValuesIn(knownQuarkSizes()),
                         [](const auto& each) { return each.param.label; });

TEST(Baryons, ANucleonHasThreeLocalInterpolatorsAndADeltaTwo) {
  EXPECT_EQ(sizesOf(shipped("nucleon-delta")), (Sizes{3, 1, 2, 1}));
  EXPECT_EQ(formulasOf(wholeBasis(lightQuarks, localProtons + ", isospin: 1/2")),
            (Texts{"εabc (uᵀ Cγ5 d) u₁", "εabc (uᵀ C d) (γ5 u)₁", "εabc (uᵀ Cγ0γ5 d) u₁"}));
}

TEST(Baryons, FierzGivesIoffesCurrent) {
  const Record protons = wholeBasis(lightQuarks, localProtons);
  const auto read = [&](const std::string& text) {
    return LinearCombination::read(protons, text).at(0);
  };
  const LinearCombination ioffe = read("εabc (uᵀ Cγμ u) γ5 γμ d");
  const LinearCombination difference = read("εabc (uᵀ C d) γ5 u − εabc (uᵀ Cγ5 d) u");
  EXPECT_FALSE(ioffe.vanishes());
  EXPECT_TRUE(ioffe == Number(2) * difference);
  EXPECT_TRUE(read("εabc (uᵀ Cγ5 u) d").vanishes());
  EXPECT_FALSE(read("εabc (uᵀ Cγ1 u) d").vanishes());
}

/// The product of three triplets is 1 + 8 + 8 + 10, and uds is in each once for each isospin.
TEST(Baryons, TheFlavourIrrepsAddUpToAllOfOneContent) {
  const std::string rest = ", masses: none, " + ofSpace;
  const std::string asked = "quarks: [u, d, s], irrep: G1-, dimension: 11/2, target: field";
  const auto sizeIn = [&](const std::string& irrep) {
    return basis("flavours: [u, d, s], flavour_symmetry: [{vector: [u, d, s]}]" + rest,
                 asked + ", flavour_irrep: " + irrep)
        .size;
  };
  const std::string apart = "flavours: [u, d, s]" + rest;
  EXPECT_EQ(sizeIn("1") + sizeIn("8"), basis(apart, asked + ", isospin: 0").size);
  EXPECT_EQ(sizeIn("8") + sizeIn("10"), basis(apart, asked + ", isospin: 1").size);
  EXPECT_EQ(sizeIn("1") + 2 * sizeIn("8") + sizeIn("10"), basis(apart, asked).size);
}

TEST(Baryons, TheShippedIrrepsWithDerivativesHaveNoLowerDimension) {
  const std::string model = "flavours: [u, d, s], masses: none, " + hypercubic;
  const std::string count = "count: {quarks: [u, d, s], target: field, ";
  EXPECT_EQ(offShellSizesOf(run(model, count + "irrep: tau_2^(12), dimension: 9/2}, " + count +
                                           "irrep: tau_2^(4), dimension: [9/2, 11/2]}")),
            (Sizes{0, 0, 0}));
  EXPECT_EQ(sizesOf(shipped("three-quark")), (Sizes{4, 8}));
}

TEST(Baryons, TheNucleonCurrentHasTwoChiralMultiplets) {
  Texts irreps;
  for (const Record& list :
       runWhole(threeFlavours("{chiral: [u, d, s]}"), "mixing: {operator: 'εabc (uᵀ Cγ5 d) u'}")) {
    EXPECT_EQ(list.result().size, 1);
    irreps.push_back(detailsOf(list.result()).flavourIrreps.at(0));
  }
  EXPECT_EQ(irreps, (Texts{"(8,1)", "(3bar,3)"}));
}

TEST(Baryons, SlowFiveQuarksComeInAtDimension15Halves) {
  const std::string yaml =
      configuration("flavours: [u], masses: none, symmetries: {P: ++++, H4: ++++++}",
                    "basis: {quarks: [u, u, u], irrep: tau_1^(4), dimension: 15/2, target: field}");
  EXPECT_GT(countWith(runText(yaml, testOptions()).at(0), "u[c] u"), 0);
  EXPECT_TRUE(allThreeLegsAgree(yaml));
}

TEST(StaticQuarks, TheActionHasAKineticAndAMagneticTermAtOrderOneOverM) {
  const Record action = wholeBasis("flavours: [h], static: [h], " + ofSpace, "dimension: 5");
  std::map<std::string, std::string> notes;
  for (const ResultOperator& op : action.result().operators) {
    if (op.role == Role::Basis) {
      notes[op.templateText] = op.note;
    }
  }
  EXPECT_EQ(notes,
            (std::map<std::string, std::string>{{"h.Gamma.F.h", "breaks the spin symmetry"},
                                                {"h.Gamma.D.D.h", "breaks local conservation"}}));
}

TEST(StaticQuarks, TheSpinSymmetryLeavesOutTheMagneticTerm) {
  const Record action = wholeBasis(withStaticQuark, "dimension: 5, spin_symmetry: true");
  EXPECT_EQ(countWith(action.result(), "h.Gamma.F.h"), 0);
  EXPECT_EQ(countWith(action.result(), "h.Gamma.D.D.h"), 1);
  EXPECT_EQ(failedChecks(action), Texts{});
}

TEST(StaticQuarks, TheAxialCurrentHasAMassAndADerivativeTermAtOrderA) {
  const Record list = Pipeline::fromFile(source("configs/static-axial.yaml")).run().at(1);
  EXPECT_EQ(formulasOf(list), (Texts{"m_l l̄ γ5 h", "Σk l̄ D←k γkγ5 h", "Σk ∂k(l̄ γkγ5 h)"}));
  EXPECT_EQ(list.result().operators.back().note, "breaks local conservation");
  // ∂0(l̄γ0γ5h) = l̄D←0γ0γ5h on shell, and the light quark's equation gives the rest.
  Coefficients onShell = Basis(list).reduce("∂0(l̄ γ0γ5 h)");
  std::erase_if(onShell, [&](const auto& entry) {
    return list.result().operators[entry.first].role != Role::Basis;
  });
  EXPECT_EQ(onShell, (Coefficients{{2, 1}, {3, -1}}));
}

} // namespace
} // namespace opbasis::test
