// The steps and the questions, for baryons and static quarks.

#include "support/quarks.hpp"

#include "results/details.hpp"

namespace opbasis::test {
namespace {

TEST(QuarkSteps, RefuseWhatCannotBeAndSayWhy) {
  struct Mistake {
    std::string model;
    std::string step;
    std::string cause;
  };
  const std::string proton = "basis: {quarks: [u, u, d], dimension: 9/2";
  const std::string octets = threeFlavours();
  for (const auto& [model, step, cause] : std::vector<Mistake>{
           {lightQuarks, "basis: {quarks: [u, d], dimension: 3}", "cannot be a colour singlet"},
           {"colours: 4, " + lightQuarks, proton + "}", "cannot be a colour singlet"},
           {lightQuarks, proton + ", irrep: T1+}", "T1+ has integer spin"},
           {lightQuarks, "basis: {dimension: 3, irrep: G1+}", "G1+ has half-integer spin"},
           {lightQuarks, proton + "}", "needs an 'irrep': G1+, G2+, H+"},
           {octets, proton + ", irrep: G1+}", "'group: cubic'"},
           {lightQuarks, "basis: {quarks: [u, u, d], dimension: 5, irrep: G1+}", "9/2, 11/2"},
           {lightQuarks, "basis: {dimension: 9/2}", "needs its 'quarks'"},
           {lightQuarks, "basis: {quarks: [u, u, x], dimension: 9/2}", "unknown flavour 'x'"},
           {lightQuarks, proton + ", irrep: G1+, isospin: 1}", "not the isospin 1"},
           {octets, proton + ", flavour_irrep: 1}", "no member of the flavour irrep 1"},
           {threeFlavours("{chiral: [u, d, s]}"), proton + "}", "which hands"},
           {wilson, "basis: {quarks: [Psi, Psi, Psi], dimension: 9/2}", "add 'flavour_symmetry"},
           {"blocks: [SU2], flavours: [u]", "basis: {quarks: [u, u, u]}", "the Block SU2"},
           {lightQuarks, proton + ", irrep: G1+, templates: [u.u]}", "templates cannot be used"},
           {lightQuarks, "basis: {quarks: [u, u, d], dimension: 29/2, irrep: G1+}",
            "--max-basis-size"},
           {lightQuarks, "basis: {dimension: 4, spin_symmetry: true}", "needs a static quark"},
           {lightQuarks, proton + ", irrep: G1+, as: N}, anomalous: {of: N}", "holds baryons"},
           {lightQuarks, proton + ", irrep: G1+, as: N}, product: {of: [N, N]}", "holds baryons"},
           {"flavours: [l, h], static: [h], " + hypercubic, "basis: {dimension: 4}",
            "time direction"},
           {"flavours: [l, h], static: [b]", "basis: {dimension: 4}", "unknown flavour 'b'"},
           {withStaticQuark + ", flavour_symmetry: [{vector: [l, h]}]", "basis: {dimension: 4}",
            "static flavours alone"},
           {withStaticQuark, "overcomplete: {dimension: 4}", "with static quarks"},
           {withStaticQuark, "mixing: {operator: 'h̄ γ1 h'}", "vanishes"}}) {
    EXPECT_TRUE(holds(refusal([&, &m = model, &s = step] { run(m, s); }), {cause})) << step;
  }
}

TEST(QuarkSteps, WarnThatChargeConjugationIsNotUsed) {
  const std::string model =
      "flavours: [l, h], static: [h], symmetries: {P: x+++, C: +, H4: xxx+++}";
  EXPECT_TRUE(holds(wholeBasis(model, "dimension: 4").warnings().at(0), {"charge conjugation"}));
  EXPECT_EQ(wholeBasis(model, "dimension: 4, flavour_change: [l, h]").warnings(), Texts{});
}

TEST(QuarkSteps, SayWhichFlavourIrrepTheyChose) {
  const Record octet = wholeBasis(threeFlavours(), localProtons + ", group: cubic");
  EXPECT_EQ(detailsOf(octet.result()).flavourIrreps, Texts{"8"});
  EXPECT_TRUE(holds(octet.remarks().at(0), {"flavour irrep 10"}));
}

TEST(QuarkSteps, AMixingHasEachIrrepOfTheOperatorWithItsLowerDimensions) {
  const std::string op = "εabc (uᵀ Cγ5 d) (D3 u)₁";
  const std::vector<Record> lists = runWhole(lightQuarks, "mixing: {operator: '" + op + "'}");
  Texts irreps;
  LinearCombination rest = LinearCombination::read(lists.at(0), op).at(0);
  for (const Record& list : lists) {
    const Details details = detailsOf(list.result());
    irreps.push_back(details.irrep.value().name + (details.powerDivergence ? "/a" : ""));
    if (!details.powerDivergence) {
      const Reduction part = Basis(list).reduceAll({{op}}, {.symmetrise = true});
      for (const auto& [position, coefficient] : part.operators.at(0)) {
        rest = rest - coefficient * LinearCombination(list, position);
      }
    }
  }
  EXPECT_EQ(irreps, (Texts{"G1-/a", "G1-", "H-/a", "H-"}));
  EXPECT_TRUE(rest.vanishes());
}

TEST(QuarkSteps, AMixingUsesTheSpinSymmetryIfTheOperatorHasIt) {
  const auto magneticTerms = [](const std::string& op) {
    return countWith(
        run(withStaticQuark, "mixing: {target: action, operator: '" + op + "'}").back(),
        "h.Gamma.F.h");
  };
  EXPECT_EQ(magneticTerms("h̄ Dk Dk h"), 0);
  EXPECT_EQ(magneticTerms("h̄ σij Fij h"), 1);
}

TEST(QuarkSteps, LikeTakesItsQuantumNumbersFromAnOperator) {
  EXPECT_EQ(
      basis(lightQuarks, "like: 'εabc (uᵀ Cγ5 d) u₁', dimension: 11/2, target: field").operators,
      basis(lightQuarks, "quarks: [u, u, d], irrep: G1+, dimension: 11/2, target: field")
          .operators);
}

TEST(QuarkSteps, DecomposeFindsSpinAndIsospin) {
  const Result result = run(lightQuarks, "operators: {text: 'εabc (uᵀ Cγk u) u₁', as: D}, "
                                         "decompose: {of: D, isospin: [u, d]}")
                            .at(1);
  Texts labels;
  const Details details = detailsOf(result);
  std::ranges::transform(details.irreps.value(), std::back_inserter(labels), irrepLabel);
  EXPECT_EQ(labels, (Texts{"G1+ (I = 3/2)", "H+ (I = 3/2)"}));
  EXPECT_EQ(result.size, 6);
}

TEST(QuarkQuestions, ReducePicksTheComponentOfASpinorThatBelongs) {
  Basis odd(wholeBasis(lightQuarks, "quarks: [u, u, d], irrep: G1-, row: 2, dimension: 9/2"));
  const Reduction reduction = odd.reduceAll({{"εabc (uᵀ Cγ5 d) u"}});
  EXPECT_EQ(reduction.operators.at(0), odd.reduce("εabc (uᵀ Cγ5 d) u₄"));
  EXPECT_TRUE(holds(reduction.remarks.at(0), {"component 4"}));
}

TEST(QuarkQuestions, ReduceSaysWhyAnOperatorDoesNotBelong) {
  Basis nucleons(wholeBasis(lightQuarks, localProtons + ", isospin: 1/2"));
  for (const auto& [text, cause] : {std::pair{"εabc (uᵀ Cγ5 d) s", "other quarks"},
                                    {"εabc (uᵀ Cγ5 d) D0 u", "dimension 11/2, not 9/2"},
                                    {"εabc (uᵀ Cγ5 d) u₂", "not in this row"},
                                    {"εabc (uᵀ Cγk d) γkγ5 u", "another isospin"},
                                    {"ū u", "dimension 3"}}) {
    EXPECT_TRUE(holds(refusal([&, typed = text] { nucleons.reduce(typed); }), {cause})) << text;
  }
  Basis mesons(wholeBasis(lightQuarks, "dimension: 3"));
  EXPECT_TRUE(
      holds(refusal([&] { mesons.reduce("εabc (uᵀ Cγ5 d) u"); }), {"no product of bilinears"}));
}

TEST(QuarkQuestions, CompareShowsWhatIsospinRemoves) {
  Basis all(wholeBasis(lightQuarks, localProtons));
  Basis nucleons(wholeBasis(lightQuarks, localProtons + ", isospin: 1/2"));
  const Comparison comparison = all.compare(nucleons);
  ASSERT_EQ(comparison.onlyInFirst.size(), 1U);
  EXPECT_TRUE(holds(comparison.onlyInFirst.begin()->second, {"isospin"}));
  EXPECT_EQ(comparison.onlyInSecond, Comparison::Extras());
}

} // namespace
} // namespace opbasis::test
