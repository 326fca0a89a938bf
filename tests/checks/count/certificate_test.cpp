#include "support/fixtures.hpp"

#include "count/certificate.hpp"

namespace opbasis::test {
namespace {

TEST(Certificate, CatchesAMissingARepeatedAndAMislabelledOperator) {
  const opbasis::Sizes counted{6, 11};
  EXPECT_NO_THROW(certify(5, {6, 11}, counted));
  EXPECT_THROW(certify(5, {5, 10}, counted), std::logic_error);
  EXPECT_THROW(certify(5, {6, 12}, counted), std::logic_error);
  EXPECT_THROW(certify(5, {5, 11}, counted), std::logic_error);
}

TEST(Certificate, SaysWhyWhereNoCountApplies) {
  const auto why = [](const std::string& model, const std::string& arguments) {
    const Result result = basis(model, arguments);
    return result.certified ? "certified" : result.whyUncertified;
  };
  EXPECT_TRUE(holds(why(wilson, "dimension: 5, filter: {M: 0}"), {"filtered"}));
  EXPECT_TRUE(holds(why(wilson, "templates: [Psi.Psi]"), {"by hand"}));
  EXPECT_TRUE(
      holds(why(wilson + ", spurions: [noMassTraces]", "dimension: 5"), {"veto noMassTraces"}));
}

TEST(Certificate, AVetoDropsWhatItForbids) {
  const Result result = basis(wilson + ", spurions: [noMassTraces]", "dimension: 5");
  EXPECT_EQ(templatesOf(result), (Texts{"Psi.M.M.Gamma.Psi", "Psi.Gamma.F.Psi"}));
}

TEST(Count, ReachesDimension14) {
  const std::vector<Result> quarks = run(wilson, "count: {dimension: [10, 12, 14]}");
  EXPECT_EQ(sizesOf(quarks), (Sizes{2207, 40134, 917709}));
  EXPECT_EQ(offShellSizesOf(quarks), (Sizes{9532, 226116, 6171674}));
  EXPECT_TRUE(quarks[2].operators.empty());
  const std::vector<Result> gluons = run(hypercubic, "count: {dimension: 14}");
  EXPECT_EQ(sizesOf(gluons), Sizes{10684});
  EXPECT_EQ(offShellSizesOf(gluons), Sizes{94695});
}

TEST(Count, ReachesDimension12ForStaggeredQuarks) {
  const std::vector<Result> results =
      run("flavours: {Psi: [u1, u2, u3, u4]}, blocks: [Taste], spurions: [remnantChiral], "
          "symmetries: {modP: ++++, modC: +, modH4: ++++++, Shift: ++++}",
          "count: {dimension: 12}");
  EXPECT_EQ(sizesOf(results), Sizes{657370});
  EXPECT_EQ(offShellSizesOf(results), Sizes{2445788});
}

TEST(Count, KnowsThatThePhotonsBianchiIdentityIsNoOperator) {
  // Without symmetries, ∂μF̃μν is among the divergences of dimension 3.
  const Result result =
      basis("flavours: [u], electric_charges: {u: 1}, masses: none", "dimension: 3");
  EXPECT_TRUE(result.certified);
  EXPECT_EQ(result.size, 16 - 4); // ūγμu is the total derivative ∂νFνμ.
}

} // namespace
} // namespace opbasis::test
