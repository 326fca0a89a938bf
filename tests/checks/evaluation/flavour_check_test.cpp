#include "support/fixtures.hpp"

#include "evaluation/verify.hpp"
#include "notation/parser.hpp"
#include "results/result_data.hpp"
#include "support/text.hpp"

namespace opbasis::test {
namespace {

/// The checks that fail once the last operator of a basis has been replaced by this one.
Texts failuresWith(const std::string& model, const std::string& arguments,
                   const std::string& last) {
  const Record record = runWhole(model, "basis: {target: field, " + arguments + "}").at(0);
  const ResultData& data = record.data();
  ExplicitBasis operators = readBack(data.model(), record.result());
  operators.operators.back() = parseOperator(data.model(), last);
  if (data.details().multiplets) {
    operators.multiplets = *data.details().multiplets;
    for (std::size_t k = 0; k < operators.operators.size(); ++k) {
      operators.highestWeights.push_back(data.dataAt(k).highestWeight);
    }
  }
  Texts names;
  for (const Check& check : verifyBasis(data.model(), data.problem().value(), operators, 11)) {
    if (!check.passed) {
      names.push_back(check.name);
    }
  }
  return names;
}

TEST(VerifyFlavour, CatchesWhatIsNoSinglet) {
  EXPECT_EQ(failuresWith(threeFlavours(), "dimension: 3", "u.u + d.d + s.s"), Texts{});
  EXPECT_EQ(failuresWith(threeFlavours(), "dimension: 3", "u.u + d.d + 2*s.s"), Texts{"flavour"});
}

TEST(VerifyFlavour, CatchesAnotherIrrepAndAnotherMember) {
  const std::string octet = "dimension: 4, flavour_irrep: 8";
  EXPECT_EQ(failuresWith(threeFlavours(), octet, "tr(E[s,u].M) * Psi.Psi"), Texts{});
  // It has the weight of the octet's highest member, and a part in the 27.
  EXPECT_EQ(failuresWith(threeFlavours(), octet, "m[d] * s.u"), Texts{"flavour"});
}

TEST(VerifyFlavour, TellsTheAxialChargeAndTheHandsOfMassesApart) {
  const std::string determinant = "tr(E[u,u].M) * d.PR.d + tr(E[d,d].M) * u.PR.u - tr(E[u,d].M) * "
                                  "d.PR.u - tr(E[d,u].M) * u.PR.d";
  const auto model = [](const std::string& axial) {
    return "flavours: [u, d], flavour_symmetry: [{chiral: [u, d], axial: " + axial +
           "}], symmetries: {H4: ++++++}";
  };
  const auto failsFlavour = [&](const std::string& axial, const std::string& op) {
    return contains(failuresWith(model(axial), "dimension: 4", op), "flavour");
  };
  const std::string conjugate = replaced(determinant, "PR", "PL");
  EXPECT_FALSE(failsFlavour("false", conjugate));
  EXPECT_TRUE(failsFlavour("true", conjugate));
  EXPECT_TRUE(failsFlavour("false", determinant));
}

TEST(VerifyFlavour, CatchesAMemberThatIsNotThatOfItsMultiplet) {
  const std::string like = "dimension: 3, like: u.s";
  EXPECT_EQ(failuresWith(threeFlavours(), like, "u.s"), Texts{});
  EXPECT_EQ(failuresWith(threeFlavours(), like, "u.d"), Texts{"members"});
}

} // namespace
} // namespace opbasis::test
