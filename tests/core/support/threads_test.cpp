#include "support/fixtures.hpp"

namespace opbasis::test {
namespace {

TEST(Threads, ShareALargeReductionAndAgreeWithOne) {
  const std::string yaml = configuration(
      "flavours: [u], electric_charges: {u: 1}, identities: [colour, flavour], " + hypercubic,
      "basis: {dimension: 7}, basis: {dimension: 6, arithmetic: exact}");
  RunOptions one = testOptions();
  one.threads = 1;
  const std::vector<Result> shared = runText(yaml, testOptions());
  const std::vector<Result> alone = runText(yaml, one);
  EXPECT_TRUE(shared[0].certified);
  EXPECT_TRUE(shared[0].operators == alone[0].operators &&
              shared[1].operators == alone[1].operators);
}

TEST(Threads, TakeTurnsAtAVeto) {
  EXPECT_EQ(countWith(basis(wilson + ", spurions: [noMassTraces]", "dimension: 6"), "tr(M"), 0);
}

} // namespace
} // namespace opbasis::test
