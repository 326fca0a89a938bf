// Sizes with flavour groups, from a Molien–Weyl count that shares no code with this project.
#include "support/fixtures.hpp"

namespace opbasis::test {
namespace {

struct FlavourSizes {
  std::string name;
  std::string model;
  std::string arguments;
  Sizes onShell;
  Sizes offShell;
};

std::vector<FlavourSizes> knownFlavourSizes() {
  const std::string identities = ", identities: [colour, flavour]";
  const std::string weak = "flavours: [u, d, s], masses: none, flavour_symmetry: [{chiral: [u, d, "
                           "s]}], symmetries: {H4: ++++++}" +
                           identities;
  const std::string twoMassless = "flavours: [u, d], masses: none, " + hypercubic + identities;
  return {
      {"su3_action",
       threeFlavours() + identities,
       "dimension: [3, 4, 5, 6, 7, 8]",
       {1, 3, 6, 23, 49, 173},
       {1, 4, 11, 44, 124, 525}},
      {"separate_masses",
       threeFlavours("") + identities,
       "dimension: [3, 4, 5, 6]",
       {3, 10, 24, 95},
       {3, 13, 42, 165}},
      {"qcd_qed",
       threeFlavours("{vector: [u]}, {vector: [d, s]}") +
           ", electric_charges: {u: 2/3, d: -1/3, s: -1/3}" + identities,
       "dimension: [3, 4, 5, 6]",
       {2, 7, 18, 64},
       {2, 9, 29, 117}},
      {"octet_scalar",
       threeFlavours() + identities,
       "dimension: [3, 4, 5, 6], target: field, flavour_irrep: 8",
       {1, 3, 10, 33},
       {1, 4, 16, 54}},
      {"octet_vector",
       "flavours: [u, d, s], flavour_symmetry: [{vector: [u, d, s]}], symmetries: {P: -+++, C: -, "
       "H4: xxx+++}" +
           identities,
       "dimension: [3, 4, 5, 6], target: field, flavour_irrep: 8",
       {1, 4, 15, 52},
       {1, 5, 23, 88}},
      {"weak_27_1", weak, "dimension: [5, 6], flavour_irrep: '(27,1)'", {0, 1}, {0, 1}},
      {"weak_8_1", weak, "dimension: [5, 6], flavour_irrep: '(8,1)'", {0, 5}, {0, 19}},
      {"weak_8_8", weak, "dimension: [5, 6], flavour_irrep: '(8,8)'", {0, 2}, {0, 2}},
      {"chiral",
       twoMassless + ", flavour_symmetry: [{chiral: [u, d]}]",
       "dimension: [4, 5, 6, 7, 8]",
       {1, 0, 9, 0, 60},
       {2, 0, 20, 0, 224}},
      {"chiral_axial",
       twoMassless + ", flavour_symmetry: [{chiral: [u, d], axial: true}]",
       "dimension: [4, 5, 6, 7, 8]",
       {1, 0, 7, 0, 55},
       {2, 0, 18, 0, 208}},
  };
}

using KnownWithGroups = testing::TestWithParam<FlavourSizes>;

TEST_P(KnownWithGroups, SlowConstruction) {
  const std::vector<Result> results =
      run(GetParam().model, "basis: {" + GetParam().arguments + "}");
  EXPECT_EQ(sizesOf(results), GetParam().onShell);
  EXPECT_EQ(offShellSizesOf(results), GetParam().offShell);
  for (const Result& result : results) {
    EXPECT_TRUE(result.certified);
  }
}

TEST_P(KnownWithGroups, Count) {
  const std::vector<Result> results =
      run(GetParam().model, "count: {" + GetParam().arguments + "}");
  EXPECT_EQ(sizesOf(results), GetParam().onShell);
  EXPECT_EQ(offShellSizesOf(results), GetParam().offShell);
}

INSTANTIATE_TEST_SUITE_P(Sizes, KnownWithGroups, testing::ValuesIn(knownFlavourSizes()),
                         [](const auto& each) { return each.param.name; });

/// The singlets of one group are what a flavour vector gives, by another construction and count.
TEST(FlavourGroups, SlowSingletsAreThoseOfAFlavourVector) {
  const std::string taste =
      "blocks: [Taste], symmetries: {modP: ++++, modC: +, modH4: ++++++, Shift: ++++}";
  for (const auto& [vector, groups] : std::vector<std::pair<std::string, std::string>>{
           {"flavours: {Psi: [a, b, c, e, f, g]}, " + hypercubic,
            "flavour_symmetry: [{vector: [Psi]}]"},
           {"flavours: {Psi: [a, b]}, masses: degenerate, " + hypercubic, "flavour_symmetry: []"},
           {"flavours: {Psi: [a, b, c]}, spurions: [chiral], " + hypercubic,
            "flavour_symmetry: []"},
           {"flavours: {Psi: [a1, a2, a3, a4, b1, b2, b3, b4]}, spurions: [remnantChiral], " +
                taste,
            "flavour_symmetry: []"}}) {
    const std::string plain = vector + ", identities: [flavour]";
    const std::string step = "basis: {dimension: [4, 5, 6, 7]}";
    const std::vector<Result> expected = run(plain, step);
    const std::vector<Result> found = run(std::string(plain).append(", ").append(groups), step);
    EXPECT_EQ(sizesOf(found), sizesOf(expected)) << vector;
    EXPECT_EQ(offShellSizesOf(found), offShellSizesOf(expected)) << vector;
    EXPECT_TRUE(found.back().certified) << vector;
  }
}

TEST(FlavourGroups, TheAnomalyAllowsDeterminants) {
  // For two flavours det M has dimension 2, and tr(adj(M) ψ_R ψ̄_L) is a second mass term.
  const auto sizeAt4 = [](const std::string& axial) {
    return basis("flavours: [u, d], flavour_symmetry: [{chiral: [u, d], axial: " + axial + "}], " +
                     hypercubic,
                 "dimension: 4")
        .size;
  };
  EXPECT_EQ(sizeAt4("true"), 2);
  EXPECT_EQ(sizeAt4("false"), 3);
}

TEST(FlavourGroups, WarnWhereAnAxialSymmetryIsLikelyToBeMissing) {
  const auto warns = [](const std::string& model) {
    return holds(basis(model, "dimension: 3").details, {"'axial: true' removes"});
  };
  EXPECT_TRUE(warns(threeFlavours("{chiral: [u, d]}, {chiral: [s]}")));
  EXPECT_TRUE(warns("flavours: [l], blocks: [Taste], flavour_symmetry: [{chiral: [l]}]"));
  EXPECT_FALSE(warns(threeFlavours("{chiral: [u, d]}, {chiral: [s], axial: true}")));
}

TEST(FlavourGroups, WithoutFierzIdentitiesABasisSaysWhetherTheyMatter) {
  EXPECT_TRUE(basis(threeFlavours(), "dimension: 6").certified);

  const Result single =
      basis("flavours: [q], flavour_symmetry: [], masses: none, " + hypercubic, "dimension: 6");
  EXPECT_EQ(single.size, 13);
  EXPECT_TRUE(holds(single.whyUncertified, {"Fierz"}));
  EXPECT_TRUE(holds(single.details, {"only 8 of these 13", "identities: [flavour]"}));
}

TEST(FlavourGroups, AnIrrepWithANetQuarkNeedsAFlavourChange) {
  const std::string isospin = threeFlavours("{vector: [u, d]}");
  const Result alone = basis(isospin, "dimension: 3, flavour_irrep: 2");
  EXPECT_EQ(alone.size, 0);
  EXPECT_TRUE(holds(alone.details, {"net number of quarks"}));
  EXPECT_EQ(textsOf(basis(isospin, "dimension: 3, flavour_irrep: 2, flavour_change: [s, u]")),
            Texts{"+1*{\n\t+1*<d.Gamma[id_].s>\n\t+1*<s.Gamma[id_].u>\n}"});
}

} // namespace
} // namespace opbasis::test
