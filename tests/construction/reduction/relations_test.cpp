#include "support/fixtures.hpp"

namespace opbasis::test {
namespace {

/// The number of independent operators off shell and on shell, among operators given as templates.
Sizes rankOf(const std::string& model, const std::string& templates,
             const std::string& target = "field") {
  const Result result = basis(model, "target: " + target + ", templates: " + templates);
  return {result.offShellSize, result.size};
}

const std::string free = "flavours: [u, d]";

TEST(Relations, TheFieldStrengthIsACommutator) {
  EXPECT_EQ(rankOf(free, "['u.D[0].D[1].u', 'u.D[1].D[0].u']"), (Sizes{2, 2}));
  EXPECT_EQ(rankOf(free, "['u.D[0].D[1].u', 'u.D[1].D[0].u', 'u.F[0,1].u']"), (Sizes{2, 2}));
}

TEST(Relations, Bianchi) {
  EXPECT_EQ(rankOf(free, "['u.D[0].F[1,2].u', 'u.D[1].F[0,2].u', 'u.D[2].F[0,1].u']"),
            (Sizes{2, 2}));
}

TEST(Relations, IntegrationByParts) {
  const std::string templates = "['d[0].u.u', 'u.Dl[0].u', 'u.D[0].u']";
  EXPECT_EQ(rankOf(free, templates), (Sizes{2, 2}));
  EXPECT_EQ(rankOf(free, templates, "action"), (Sizes{2, 1}));
}

TEST(Relations, TheDivergenceOfAFlavourChangingCurrentIsAMassDifference) {
  const std::string divergence = "'d[0].u.Gamma[gw].d', u.D0l.d, u.D0.d";
  const std::string model = free + ", symmetries: {P: ++++, H4: ++++++}";
  EXPECT_EQ(rankOf(model, "[" + divergence + ", u.M.d]"), (Sizes{4, 2}));
  EXPECT_EQ(rankOf(model, "[" + divergence + ", u.dM.d]"), (Sizes{3, 1}));
}

TEST(Relations, TraceIdentitiesHoldOnlyOnRequest) {
  // tr A⁴ = ½ (tr A²)² for SU(2) and SU(3).
  const std::string templates =
      "['tr(F[0,1].F[0,1].F[0,1].F[0,1])', 'tr(F[0,1].F[0,1])*tr(F[0,1].F[0,1])']";
  EXPECT_EQ(rankOf("colours: 3", templates)[0], 2);
  EXPECT_EQ(rankOf("colours: 3, identities: [colour]", templates)[0], 1);
  EXPECT_EQ(rankOf("colours: 4, identities: [colour]", templates)[0], 2);
}

TEST(Relations, CayleyHamiltonForTheMassMatrix) {
  const std::string templates =
      "[Psi.M.M.Psi, 'tr(M)*Psi.M.Psi', 'tr(M)*tr(M)*Psi.Psi', 'tr(M.M)*Psi.Psi']";
  EXPECT_EQ(rankOf("flavours: {Psi: [u, d]}", templates)[0], 4);
  EXPECT_EQ(rankOf("flavours: {Psi: [u, d]}, identities: [flavour]", templates)[0], 3);
  EXPECT_EQ(rankOf("flavours: {Psi: [u, d, s]}, identities: [flavour]", templates)[0], 4);
}

TEST(Relations, NeutralKaonMixingHasFiveParityEvenOperators) {
  const std::string model = "flavours: [s, d], symmetries: {P: ++++, H4: ++++++}, identities: ";
  const std::string arguments = "dimension: 6, target: field, flavour_change: [[s, d], [s, d]]";
  EXPECT_EQ(basis(model + "[]", arguments).size, 10);
  const Result withFierz = basis(model + "[flavour]", arguments);
  EXPECT_EQ(withFierz.size, 5);
  EXPECT_TRUE(withFierz.certified);
}

TEST(Relations, SlowSixQuarkOperatorsPassEvaluation) {
  const std::string model =
      "flavours: {Psi: [up]}, masses: none, identities: [colour, flavour], " + hypercubic;
  EXPECT_GT(countWith(basis(model, "dimension: 9"), "Psi*Psi.Gamma.Colour[b].Psi"), 0);
  EXPECT_TRUE(allThreeLegsAgree(configuration(model, "basis: {dimension: 9}")));
}

TEST(Equations, AModelOrAPluginCanGiveItsOwn) {
  // Without a mass term in the equations, the mass operator is no longer tied to the kinetic one.
  const Result fromPlugin = basis(wilson + ", eom: massless", "dimension: 4");
  EXPECT_EQ(countWith(fromPlugin, "Psi.M.Gamma.Psi"), 1);
  const std::string templates = "templates: ['Psi.Gamma.D.Psi', Psi.D0.Psi, Psi.D0l.Psi]";
  EXPECT_EQ(basis(wilson, templates).size, 1);
  EXPECT_EQ(basis(wilson + ", eom: massless", templates + ", target: field").size, 0);
  EXPECT_TRUE(allThreeLegsAgree(
      configuration(wilson + ", blocks: [W], eom: {mass_term: Psi.M.Psi + 2*Psi.W.Psi}",
                    "basis: {dimension: [4, 5, 6]}")));
}

TEST(Shortcuts, SlowLeaveEveryOperatorAsItIs) {
  const std::string charged = "flavours: [u], electric_charges: {u: 1}, " + hypercubic;
  for (const auto& [model, arguments] : std::vector<std::pair<std::string, std::string>>{
           {hypercubic, "dimension: 10"},
           {hypercubic, "dimension: 8, target: field"},
           {wilson, "dimension: 8"},
           {wilson, "dimension: 8, order: [-field_strengths, D]"},
           {wilson, "dimension: 7, irrep: tau_1^(8)"},
           {charged, "dimension: 8"},
           {charged, "dimension: 7, target: field, factor_derivatives: true"}}) {
    EXPECT_TRUE(basis(model, arguments).operators ==
                basis(model, arguments + ", shortcuts: false").operators)
        << model << arguments;
  }
}

} // namespace
} // namespace opbasis::test
