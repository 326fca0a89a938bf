#include "support/fixtures.hpp"

#include "notation/parser.hpp"
#include "questions/stored_basis.hpp"
#include "reduction/operator_span.hpp"
#include "results/details.hpp"
#include "support/text.hpp"

namespace opbasis::test {
namespace {

/// The size of each result of this dimension, by its name.
std::map<std::string, std::int64_t> sizesAt(int dimension, const std::vector<Result>& results) {
  std::map<std::string, std::int64_t> sizes;
  for (const Result& result : results) {
    if (result.dimension == Rational(dimension)) {
      sizes[result.name] += result.size;
    }
  }
  return sizes;
}

TEST(UnequalMasses, OctetsHaveThreeMassTermsAndSingletsTwo) {
  const std::map<std::string, std::int64_t> expected{{"action", 3}, {"S8", 3}, {"P8", 3}, {"V8", 4},
                                                     {"A8", 4},     {"T8", 4}, {"S1", 3}, {"P1", 3},
                                                     {"V1", 3},     {"A1", 3}, {"T1", 3}};
  EXPECT_EQ(sizesAt(4, shipped("three-masses")), expected);
}

TEST(UnequalMasses, TheIsovectorScalarHasTheWeightedTrace) {
  const Record record = runWhole("flavours: {Psi: [up, dn]}, flavour_symmetry: [], " + hypercubic,
                                 "basis: {dimension: 4, target: field, flavour_irrep: 3}")[0];
  // For two flavours, {λ,M} = tr(M) λ + tr(λM).
  EXPECT_EQ(formulasOf(record), (Texts{"Ψ̄ {λ,M} Ψ", "tr(M) Ψ̄ λ Ψ"}));
  EXPECT_EQ(record.data().details().warnings, Texts{});

  EXPECT_EQ(StoredBasis(record).reduce(parseOperator(record.data().model(), "tr(λM) Ψ̄Ψ")),
            (Coefficients{{1, 1}, {2, -1}}));
}

TEST(UnequalMasses, SlowTheActionStaysMinimalForTwoPlusOneFlavours) {
  const std::string model = threeFlavours() + ", identities: [colour, flavour]";
  const Result named = basis(model, "dimension: 6, like: Psi.Psi");
  const Model compiled = compile(model).withGenerators({});
  OperatorSpan span(compiled);
  for (const std::string& text : textsOf(named)) {
    EXPECT_TRUE(span.add(parseOperator(compiled, replaced(text, "m[d]", "m[u]")))) << text;
  }
  EXPECT_EQ(named.size, 23);
}

TEST(FlavourMixing, ANonSingletMomentMixesWithNothingElse) {
  const std::string model =
      "flavours: [u, d], masses: degenerate, flavour_symmetry: [{vector: [u, d]}], " + hypercubic;
  const auto moment = [](const std::string& a, const std::string& b) {
    return a + ".gamma[0].Dlr[1]." + b + " + " + a + ".gamma[1].Dlr[0]." + b;
  };
  const auto mixing = [&](const std::string& op) {
    return run(model, "mixing: {operator: '" + op + "'}");
  };
  for (const std::string& op : {moment("u", "d"), moment("u", "d") + " + " + moment("d", "u"),
                                moment("u", "u") + " - " + replaced(moment("d", "d"), "+", "-")}) {
    const std::vector<Result> results = mixing(op);
    EXPECT_EQ(sizesOf(results), (Sizes{0, 1})) << op;
    EXPECT_EQ(templatesOf(results.back()), Texts{"Psi.Dl.Gamma.Psi"}) << op;
  }
  EXPECT_EQ(countWith(mixing(moment("Psi", "Psi")).back(), "tr(F.F)"), 1);
}

TEST(FlavourMixing, SlowChiralSymmetryProtectsTheOperatorOfBK) {
  const std::vector<Result> results = shipped("kaon-mixing");
  const std::map<std::string, std::int64_t> expected{
      {"wilson-even", 5}, {"wilson-odd", 1}, {"chiral-even", 1}};
  EXPECT_EQ(sizesAt(6, results), expected);
  for (const Result& result : results) {
    EXPECT_TRUE(result.size == 0 || result.dimension == Rational(6)) << result.name;
  }
}

TEST(FlavourMixing, TheChromoElectricDipoleKeepsItsChiralIrrep) {
  const std::vector<Record> records =
      runWhole("flavours: [q], electric_charges: {q: 2/3}, identities: [flavour], "
               "flavour_symmetry: [], spurions: [chiral], "
               "symmetries: {P: ----, C: +, H4: ++++++}",
               "mixing: {operator: 'q.sigma[mu,nu].gamma[5].F[mu,nu].q'}");
  ASSERT_EQ(records.size(), 4U);
  EXPECT_EQ(formulasOf(records[1]), Texts{"q̄ γ5 q"});
  // Without chiral symmetry, m q̄γ5q, the two topological densities and ∂·A would mix with it.
  EXPECT_EQ(records[2].result().offShellSize, 0);
  EXPECT_EQ(records[3].result().size, 6);
  EXPECT_EQ(records[3].data().details().remarks, Texts{"Axial charge of q: -2 and 2"});
}

TEST(FlavourMixing, SlowTheWeakOctetNeedsTwoSubtractions) {
  const std::vector<Result> results = shipped("delta-s-1");
  const std::map<std::string, std::int64_t> expected{
      {"octet", 5}, {"twenty-seven", 1}, {"electroweak", 2}};
  EXPECT_EQ(sizesAt(6, results), expected);
  EXPECT_EQ(textsOf(results.at(4)), (Texts{"+1*{\n\t+1*<m[s] s.Gamma[id_].PL.d>\n}",
                                           "+1*{\n\t+1*<m[d] s.Gamma[id_].PR.d>\n}"}));
  EXPECT_EQ(results.at(5).size, 2);
  const std::string axial = "flavours: [u, d, s], flavour_symmetry: [{chiral: [u, d, s], axial: "
                            "true}], symmetries: {H4: ++++++}";
  EXPECT_EQ(basis(axial, "dimension: 5, target: field, flavour_irrep: '(8,1)'").size, 0);
}

TEST(UnequalMasses, OnlyTheWilsonSeaOfAMixedActionHasACloverTerm) {
  const Result result = basis(
      "flavours: {Val: [uv, dv], Sea: [u, d]}, flavour_symmetry: [{chiral: [Val], axial: true}], " +
          hypercubic,
      "dimension: 5");
  EXPECT_EQ(countWith(result, "Sea.Gamma.F.Sea"), 1);
  EXPECT_EQ(countWith(result, "Val.Gamma.F.Val"), 0);
  EXPECT_TRUE(result.certified);
}

} // namespace
} // namespace opbasis::test
