#include "support/fixtures.hpp"

#include "evaluation/verify.hpp"
#include "notation/parser.hpp"
#include "questions/stored_basis.hpp"

#include <opbasis/pipeline.hpp>

namespace opbasis::test {
namespace {

const std::string twoQuarks =
    "plugins: [continuous], flavours: [u, d], identities: [colour, flavour], " + hypercubic;

Texts failedChecks(const Record& record, const ExplicitBasis& operators) {
  Texts names;
  for (const Check& check :
       verifyBasis(record.data().model(), record.data().problem().value(), operators, 3)) {
    if (!check.passed) {
      names.push_back(check.name);
    }
  }
  return names;
}

/// Flavour groups reach the same symmetries by another construction, and their sizes are certified.
TEST(ContinuousSymmetries, SlowGiveTheSizesOfTheSameFlavourGroups) {
  for (const auto& [symmetries, groups] : std::vector<std::pair<std::string, std::string>>{
           {"masses: degenerate, continuous: [vector]",
            "masses: degenerate, flavour_symmetry: [{vector: [u, d]}]"},
           {"masses: none, continuous: [chiral]",
            "masses: none, flavour_symmetry: [{chiral: [u, d]}]"},
           {"masses: none, continuous: [chiral, axial]",
            "masses: none, flavour_symmetry: [{chiral: [u, d], axial: true}]"}}) {
    const std::string step = "basis: {dimension: [4, 5, 6, 7]}";
    const std::vector<Result> found =
        run(std::string(twoQuarks).append(", ").append(symmetries), step);
    const std::vector<Result> expected =
        run(std::string(twoQuarks).append(", ").append(groups), step);
    EXPECT_EQ(sizesOf(found), sizesOf(expected)) << symmetries;
    EXPECT_EQ(offShellSizesOf(found), offShellSizesOf(expected)) << symmetries;
    EXPECT_TRUE(holds(found[0].whyUncertified, {"continuous symmetry"}));
  }
}

TEST(ContinuousSymmetries, SlowIsospinInABlockLeavesTheSingletsOfADoublet) {
  const std::string doublet =
      "flavours: {Psi: [u, d]}, masses: degenerate, identities: [flavour], " + hypercubic;
  const Result found = basis(doublet + ", blocks: [SU2], continuous: [isospin]", "dimension: 6");
  const Result expected = basis(doublet, "dimension: 6");
  EXPECT_EQ(found.size, expected.size);
  EXPECT_EQ(found.offShellSize, expected.offShellSize);
}

TEST(ContinuousSymmetries, AreCheckedByVerifyAndByReduce) {
  const Record record = runWhole(twoQuarks + ", masses: none, continuous: [chiral]",
                                 "basis: {dimension: 4, target: field}")[0];
  const Model& model = record.data().model();
  ExplicitBasis operators = readBack(model, record.result());
  EXPECT_EQ(failedChecks(record, operators), Texts{});

  operators.operators[0] = parseOperator(model, "u.D0.u - u.D0l.u");
  EXPECT_EQ(failedChecks(record, operators), Texts{"continuous symmetry"});
  EXPECT_TRUE(holds(refusal([&] { StoredBasis(record).reduce(operators.operators[0]); }),
                    {"not invariant under chiral"}));
}

TEST(ContinuousSymmetries, ThatTheModelBreaksAreRefused) {
  const auto refusalOf = [](const std::string& rest) {
    return refusal([&] { compile(twoQuarks + ", " + rest); });
  };
  EXPECT_TRUE(holds(refusalOf("continuous: [vector]"),
                    {":2:", "plugin continuous", "masses differ", "masses: degenerate"}));
  EXPECT_TRUE(
      holds(refusalOf("continuous: [axial]"), {"equations of motion break it", "masses: none"}));
  EXPECT_TRUE(holds(refusalOf("masses: none, electric_charges: {u: 1, d: 2}, continuous: [vector]"),
                    {"electric charge"}));
  EXPECT_TRUE(holds(refusalOf("continuous: [spin]"), {"Dirac matrix 1 or γ5"}));
  EXPECT_TRUE(holds(refusalOf("continuous: [derivative]"), {"one bilinear"}));
  EXPECT_TRUE(holds(refusalOf("continuous: [vectr]"), {"unknown continuous symmetry", "vector"}));
  EXPECT_TRUE(
      holds(refusalOf("continuous: [vector], flavour_symmetry: []"), {"cannot be combined"}));
}

} // namespace
} // namespace opbasis::test
