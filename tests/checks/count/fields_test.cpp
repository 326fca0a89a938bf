// The traces on single kinds of field. That of the identity is the number of their components.
#include "checks/count/coefficients.hpp"
#include "support/fixtures.hpp"

#include "count/bilinears.hpp"
#include "count/count.hpp"
#include "count/currents.hpp"
#include "count/fixed_flavours/mass_polynomials.hpp"
#include "count/fixed_flavours/quark_matrix.hpp"
#include "count/gauge_fields.hpp"
#include "count/mass_factors.hpp"

namespace opbasis::test {
namespace {

using count::Element;
using count::Shell;

Element identityElement(const Model& model, int order) {
  return {model, Action(model.alphabet), order};
}

TEST(Element, DerivativesAreMonomialsInFourVariables) {
  const Model model = compile("symmetries: {'P[0]': +}");
  EXPECT_EQ(coefficientsOf(identityElement(model, 4).derivatives()), (Integers{1, 4, 10, 20, 35}));

  // 1 / ((1 + t)(1 − t)³)
  const Element reflection(model, model.group.generators().at(0).action, 4);
  EXPECT_EQ(coefficientsOf(reflection.derivatives()), (Integers{1, 2, 4, 6, 9}));
  EXPECT_EQ(reflection.vectorCharacter(), Number(2));
  EXPECT_EQ(reflection.orientation(count::allDirections), Number(-1));
  EXPECT_EQ(reflection.orientation({false, true, true, true}), Number(1));
}

TEST(GaugeFields, OnShellOnlyTheHighestSpinsAreLeft) {
  const Model model = compile("colours: 3");
  const Element g = identityElement(model, 5);
  // DλFμν has 24 components, of which Bianchi's identity takes 4.
  EXPECT_EQ(count::traceOnFieldStrength(g, Shell::Off)[3], Number(20));
  // With n derivatives, the spins (n/2 + 1, n/2) and their mirror image: 2 (n + 3)(n + 1).
  EXPECT_EQ(coefficientsOf(count::traceOnFieldStrength(g, Shell::On)),
            (Integers{0, 0, 6, 16, 30, 48}));
}

TEST(Bilinears, OnShellEachQuarkHasThreeDerivativesLeft) {
  const Model model = compile("flavours: [u], masses: none");
  const Element g = identityElement(model, 5);
  EXPECT_EQ(coefficientsOf(count::traceOnBilinears(g, {0, 0}, Shell::Off)),
            (Integers{0, 0, 0, 16, 16 * 8, 16 * 36}));
  EXPECT_EQ(coefficientsOf(count::traceOnBilinears(g, {0, 0}, Shell::On)),
            (Integers{0, 0, 0, 16, 16 * 6, 16 * 21}));
}

TEST(Bilinears, ChargeConjugationKeepsSixDiracMatricesAndFlipsTen) {
  const Model model = compile("flavours: [u], symmetries: {C: +}");
  const Element g(model, model.group.generators().at(0).action, 3);
  EXPECT_EQ(count::traceOnBilinears(g, {0, 0}, Shell::Off)[3], Number(6 - 10));
}

TEST(MassFactors, TracesOfAMatrixNumberThePartitions) {
  const Model model = compile("flavours: {Psi: [up, dn]}");
  count::Powers powers(model, Action(model.alphabet), 6);
  EXPECT_EQ(coefficientsOf(count::productsOfMassFactors(powers)), (Integers{1, 1, 2, 3, 5, 7, 11}));
  // Two masses have just tr M and tr M².
  EXPECT_EQ(coefficientsOf(count::symmetricPolynomials(powers.element(), 2, 1)),
            (Integers{1, 1, 2, 2, 3, 3, 4}));
}

TEST(MassFactors, AChiralSpurionAllowsOnlyEvenTraces) {
  const Model model = compile("flavours: {Psi: [up, dn]}, spurions: [chiral]");
  count::Powers powers(model, Action(model.alphabet), 6);
  EXPECT_EQ(coefficientsOf(count::productsOfMassFactors(powers)), (Integers{1, 0, 1, 0, 2, 0, 3}));
}

Integers conservedCurrentsOf(const std::string& fields, FlavourPair pair) {
  const Model model = compile(fields);
  const count::ConservedCurrents currents(model, pair, 6);
  return coefficientsOf(currents.traceOnDivergences(identityElement(model, 6)));
}

TEST(ConservedCurrents, MassesBreakTheAxialOneAndTheirDifferenceTheVectorOne) {
  EXPECT_EQ(conservedCurrentsOf("flavours: [u], masses: none", {0, 0}),
            (Integers{0, 0, 0, 0, 2, 0, 0}));
  // ūγμMⁿu for each n.
  EXPECT_EQ(conservedCurrentsOf("flavours: [u]", {0, 0}), (Integers{0, 0, 0, 0, 1, 1, 1}));
  EXPECT_EQ(conservedCurrentsOf("flavours: [u, d]", {0, 1}), Integers(7, 0));
}

TEST(QuarkMatrix, GivesBackTheTraceOnTheDiracMatrices) {
  // A → S⁻¹AS has the trace tr S⁻¹ tr S.
  const Model model = compile("flavours: [u], symmetries: {P: ++++, H4: ++++++}");
  for (const Generator& generator : model.group.generators()) {
    count::Powers powers(model, generator.action, 0);
    const count::QuarkMatrix matrix(powers.element(), 4);
    for (int k = 1; k <= 4; ++k) {
      EXPECT_EQ(matrix.trace(-k, 0) * matrix.trace(k, 0), powers.power(k).traceOn(Symbol::Gamma))
          << generator.name << " to the power " << k;
    }
  }
}

opbasis::Sizes countedSizes(const std::string& fields, int dimension,
                            const CountVariant& variant = {}) {
  Problem problem;
  problem.units = dimension;
  return countOperators(compile(fields), problem, variant).back();
}

TEST(FixedFlavours, FierzIdentitiesHalveTheFourQuarkOperatorsOfOneFlavour) {
  // Two commuting bilinears have 16·17/2 pairs of Dirac matrices for each of two colour structures.
  // Two anticommuting quarks have 10 spin states if their colour is antisymmetric, and otherwise 6.
  const std::string fields = "flavours: [u], masses: none";
  EXPECT_EQ(countedSizes(fields, 6).offShell -
                countedSizes(fields + ", identities: [flavour]", 6).offShell,
            2 * (16 * 17 / 2) - (10 * 10 + 6 * 6));
}

TEST(FixedFlavours, DegenerateMassesHaveNoTracesOfTheirOwn) {
  const std::string fields = "flavours: [u, d], masses: degenerate, identities: [flavour]";
  EXPECT_EQ(countedSizes(fields, 6, {MassTraces::OfEachFlavour}), countedSizes(fields, 6));
}

} // namespace
} // namespace opbasis::test
