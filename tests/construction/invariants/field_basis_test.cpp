// The construction from single fields, against that from bilinears and on many kinds of model.

#include "support/quarks.hpp"

namespace opbasis::test {
namespace {

struct FieldCase {
  std::string label;
  std::string model;
  std::string arguments;
};

const auto labelOfFieldCase = [](const auto& each) { return each.param.label; };

using BothConstructions = testing::TestWithParam<FieldCase>;

/// An empty list of quarks chooses single fields.
TEST_P(BothConstructions, SlowHaveTheSameSpan) {
  const std::string model = GetParam().model + ", identities: [colour, flavour]";
  Basis ofBilinears(wholeBasis(model, GetParam().arguments));
  Basis ofFields(wholeBasis(model, GetParam().arguments + ", quarks: []"));
  ASSERT_GT(ofBilinears.record().result().size, 1);
  EXPECT_EQ(ofFields.record().result().size, ofBilinears.record().result().size);
  EXPECT_EQ(ofFields.record().result().offShellSize, ofBilinears.record().result().offShellSize);

  const Comparison comparison = ofFields.compare(ofBilinears);
  EXPECT_EQ(comparison.onlyInFirst, Comparison::Extras());
  EXPECT_EQ(comparison.onlyInSecond, Comparison::Extras());
}

const std::string withoutC = "symmetries: {P: ++++, H4: ++++++}";

INSTANTIATE_TEST_SUITE_P(
    Spans, BothConstructions,
    testing::Values(
        FieldCase{"PureGauge", withoutC, "dimension: 8"},
        FieldCase{"TwoColours", "colours: 2, flavours: [u], " + withoutC, "dimension: 6"},
        FieldCase{"OneFlavour", "flavours: [u], " + withoutC, "dimension: 7"},
        FieldCase{"TwoMassless", "flavours: [u, d], masses: none, " + withoutC, "dimension: 6"},
        FieldCase{"Singlets", "flavours: [u, d], flavour_symmetry: [{vector: [u, d]}], " + withoutC,
                  "dimension: 6"},
        FieldCase{"Current", "flavours: [u, d], masses: none, " + ofSpace,
                  "flavour_change: [u, d], irrep: T1-, row: 2, dimension: 5, target: field"}),
    labelOfFieldCase);

using FieldModels = testing::TestWithParam<FieldCase>;

TEST_P(FieldModels, AreCertifiedAndVerified) {
  ASSERT_GT(basis(GetParam().model, GetParam().arguments).size, 0);
  EXPECT_TRUE(
      allThreeLegsAgree(configuration(GetParam().model, "basis: {" + GetParam().arguments + "}")));
}

const std::string oneDerivative = "quarks: [u, u, d], dimension: 11/2, ";

INSTANTIATE_TEST_SUITE_P(
    Kinds, FieldModels,
    testing::Values(
        FieldCase{"Masses", lightQuarks, oneDerivative + "irrep: G1-, row: 2, target: field"},
        FieldCase{"Action", lightQuarks, oneDerivative + "irrep: H+, row: 3, isospin: 3/2"},
        FieldCase{"Exact", lightQuarks, oneDerivative + "irrep: G2+, arithmetic: exact"},
        FieldCase{"Axis", lightQuarks,
                  "quarks: [s, s, s], dimension: 11/2, momentum: [0, 0, 1], irrep: G2"},
        FieldCase{"Diagonal", lightQuarks,
                  "quarks: [u, u, d], dimension: 9/2, momentum: [1, 1, 1], irrep: F1"},
        FieldCase{"Lambda", lightQuarks + ", flavour_symmetry: [{vector: [u, d, s]}]",
                  "quarks: [u, d, s], flavour_irrep: 8, isospin: 0, irrep: G1+, dimension: 9/2"},
        FieldCase{"Chiral", "flavours: [u, d], flavour_symmetry: [{chiral: [u, d]}], " + ofSpace,
                  oneDerivative + "flavour_irrep: [2, 1], irrep: G1+"},
        FieldCase{"Diquarks", "colours: 2, " + lightQuarks, "quarks: [u, d], dimension: 5"},
        FieldCase{"StaticBaryon", withStaticQuark,
                  "quarks: [l, l, h], irrep: G1+, dimension: 11/2"},
        FieldCase{"StaticBoundary", withStaticQuark, "dimension: 5, integrate_over: [1, 2, 3]"},
        FieldCase{"TwoStatic", "flavours: [b, c], static: [b, c], " + ofSpace,
                  "flavour_change: [c, b], dimension: 5"}),
    labelOfFieldCase);

TEST(FieldBasis, OfStaticBaryonsAloneInAnActionIsNotCertifiedButVerified) {
  const Record record =
      wholeBasis(withStaticQuark, "quarks: [h, h, h], irrep: H+, dimension: 11/2");
  EXPECT_TRUE(holds(record.result().whyUncertified, {"conservation laws"}));
  EXPECT_EQ(failedChecks(record), Texts{});
}

} // namespace
} // namespace opbasis::test
