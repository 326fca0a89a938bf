#include "support/fixtures.hpp"
#include "support/tools.hpp"

#include "notation/parser.hpp"
#include "questions/compare.hpp"
#include "questions/stored_basis.hpp"
#include "results/details.hpp"
#include "support/text.hpp"

#include <opbasis/pipeline.hpp>

namespace opbasis::test {
namespace {

std::vector<Record> listsLike(const std::string& model, const std::string& op,
                              const std::string& rest = "dimension: 4, target: field") {
  return runWhole(model, "basis: {like: '" + op + "', " + rest + "}");
}

TEST(Like, WritesTheMembersInNamedFlavours) {
  const std::vector<Record> kaon = listsLike(threeFlavours(), "u.gamma[0].s");
  ASSERT_EQ(kaon.size(), 1U);
  EXPECT_EQ(formulasOf(kaon[0]),
            (Texts{"(m_u + m_s) ū γ0 s", "(m_u + m_d + m_s) ū γ0 s", "− i Σi ∂i(ū σ0i s)"}));
  EXPECT_EQ(kaon[0].data().details().flavourIrreps, Texts{"8"});
  EXPECT_EQ(kaon[0].data().details().multiplets.value().onShell, 4);
  EXPECT_TRUE(kaon[0].result().certified);
}

TEST(Like, GivesAChargedOperatorTheSignOfItsIrrepUnderC) {
  // With the other sign there would be (m_u − m_s) ūγ0s and ∂0(ūs). Separate groups have no sign.
  EXPECT_EQ(listsLike(threeFlavours(), "u.gamma[0].s")[0].data().details().irrep.value().cParity,
            -1);
  EXPECT_EQ(listsLike(threeFlavours(""), "u.gamma[0].s")[0].data().details().irrep.value().cParity,
            std::nullopt);
  EXPECT_EQ(formulasOf(listsLike(threeFlavours(), "u.dM.gamma[0].s")[0]).at(0),
            "(m_u − m_s) ū γ0 s");
}

TEST(Like, KeepsAllOctetsForANeutralMember) {
  const std::vector<Record> neutral = listsLike(threeFlavours(), "u.gamma[0].u - d.gamma[0].d");
  ASSERT_EQ(neutral.size(), 1U);
  EXPECT_EQ(neutral[0].result().size, 4);
  EXPECT_EQ(formulasOf(neutral[0])[0], "m_u ū γ0 u − m_d d̄ γ0 d");
}

TEST(Like, GivesAListForEachIrrep) {
  const std::vector<Record> lists = listsLike(threeFlavours(), "u.gamma[0].u");
  ASSERT_EQ(lists.size(), 2U);
  EXPECT_EQ(lists[0].data().details().flavourIrreps, Texts{"8"});
  EXPECT_EQ(lists[1].data().details().flavourIrreps, Texts{"1"});
  EXPECT_TRUE(holds(lists[0].result().details, {"parts in 2 multiplets"}));
}

TEST(Like, CountsMirrorIrrepsOnceInTheParityOfTheOperator) {
  const std::string chiral = threeFlavours("{chiral: [u, d, s]}");
  const std::string lowest = "dimension: 3, target: field";
  for (const auto& [op, formula] :
       std::map<std::string, std::string>{{"u.gamma[0].s", "ū γ0 s"},
                                          {"u.gamma[0].gamma[5].s", "ū γ0γ5 s"},
                                          {"u.gamma[0].PL.s", "ū γ0 P_L s"},
                                          {"u.gamma[5].s", "ū γ5 s"}}) {
    const std::vector<Record> lists = listsLike(chiral, op, lowest);
    ASSERT_EQ(lists.size(), 1U) << op;
    EXPECT_EQ(formulasOf(lists[0]), Texts{formula});
  }
  EXPECT_EQ(listsLike(chiral, "u.gamma[0].gamma[5].s")[0].result().size, 0); // No O(a) term.
}

TEST(Like, PutsInDegenerateMasses) {
  EXPECT_EQ(formulasOf(listsLike(threeFlavours() + ", masses: degenerate", "u.s")[0]),
            Texts{"ū M s"});
  const Result chiral = basis(
      "flavours: [u, d], flavour_symmetry: [{chiral: [u, d]}], masses: degenerate, " + hypercubic,
      "dimension: 4");
  EXPECT_EQ(chiral.size, 2); // The term with the adjugate of M is the mass term once more.
  EXPECT_TRUE(chiral.certified);
}

TEST(Like, AppliesTheWardIdentitiesInAnAction) {
  // This member of isospin 2 is (m_u − m_d) ūd at dimension 4, which is ∂μ(ūγμd) on shell.
  const std::string model = "flavours: [u, d], flavour_symmetry: [{vector: [u, d]}], " + hypercubic;
  const std::string op = "u.d * u.u - u.d * d.d";
  const Result action = listsLike(model, op, "dimension: 4")[0].result();
  EXPECT_EQ(action.size, 0);
  EXPECT_EQ(textsOf(action, Role::TotalDerivative), textsOf(listsLike(model, op)[0].result()));
  EXPECT_EQ(action.offShellSize, 1);
  EXPECT_TRUE(
      allThreeLegsAgree(configuration(model, "basis: {dimension: [4, 5], like: '" + op + "'}")));
}

/// Separate flavours have every relation that diagonal masses can give.
TEST(Like, SlowLeavesNoRelationThatSeparateFlavoursKnow) {
  for (const char* groups : {"{vector: [u, d, s]}", "{chiral: [u, d, s]}"}) {
    const std::string op = "u.gamma[mu].d * u.gamma[mu].gamma[5].u";
    const std::string fierz = ", identities: [flavour]";
    StoredBasis separate(listsLike(threeFlavours("") + fierz, op, "dimension: 6").at(0));
    for (const Record& list : listsLike(threeFlavours(groups) + fierz, op, "dimension: 6")) {
      std::vector<Coefficients> reduced;
      for (const std::string& text : textsOf(list.result())) {
        reduced.push_back(separate.reduce(parseOperator(separate.model(), text)));
      }
      EXPECT_EQ(separate.audit(reduced).relations, std::vector<Coefficients>{}) << groups;
    }
  }
}

TEST(Like, WorksWithoutFlavourGroups) {
  const Result like = basis(wilson, "dimension: 4, target: field, like: 'Psi.gamma[0].Psi'");
  const Result bySigns = basis("flavours: {Psi: [up, dn]}, symmetries: {P: -+++, C: -, H4: xxx+++}",
                               "dimension: 4, target: field");
  EXPECT_EQ(templatesOf(like), templatesOf(bySigns));
}

TEST(FlavourQuestions, ReduceTakesTheListedMemberInAnyForm) {
  StoredBasis octet(
      runWhole(threeFlavours(), "basis: {dimension: 4, target: field, flavour_irrep: 8}")[0]);
  const auto read = [&](const std::string& text) { return parseOperator(octet.model(), text); };
  EXPECT_EQ(octet.reduce(read("2*s.M.u")), octet.reduce(read("Ψ̄{λ,M}Ψ")));
  EXPECT_TRUE(holds(refusal([&] { octet.reduce(read("u.M.s")); }),
                    {"only the member with the antiquarks [s] and the quarks [u]", "'like'"}));
  EXPECT_TRUE(holds(refusal([&] { octet.reduce(octet.projected(read("u.M.u - d.M.d"))); }),
                    {"only the member with"}));
  EXPECT_EQ(octet.reduce(read("(m[u] + m[s]) * s.u")), octet.reduce(read("Ψ̄{λ,M}Ψ")));

  StoredBasis singlet(runWhole(threeFlavours(), "basis: {dimension: 3}")[0]);
  EXPECT_TRUE(holds(refusal([&] { singlet.reduce(read("u.u")); }), {"not a singlet"}));
  EXPECT_EQ(singlet.reduce(singlet.projected(read("u.u"))), (Coefficients{{0, Rational(1, 3)}}));
}

TEST(FlavourQuestions, ReduceTakesNamedMassesAsRealOnes) {
  StoredBasis chiral(runWhole(threeFlavours("{chiral: [u, d, s]}"), "basis: {dimension: 4}")[0]);
  const Operator named = parseOperator(chiral.model(), "m[u]*u.u + m[d]*d.d + m[s]*s.s");
  const Coefficients massTerm = chiral.reduce(parseOperator(chiral.model(), "Psi.M.Psi"));
  EXPECT_TRUE(chiral.admit(named).needsRealMasses);
  EXPECT_EQ(chiral.reduce(named), massTerm);
  EXPECT_EQ(chiral.reduce(chiral.projected(named)), massTerm);
}

TEST(FlavourQuestions, AChiralListWithDegenerateMassesHoldsItsOwnOperators) {
  StoredBasis list(runWhole("flavours: [u, d, s], flavour_symmetry: [{chiral: [u, d, s]}], masses: "
                            "degenerate, symmetries: {H4: ++++++}",
                            "basis: {dimension: 6, flavour_irrep: '(3bar,3)'}")[0]);
  ASSERT_GT(list.result().size, 0);
  for (std::size_t k = 0; k < list.result().operators.size(); ++k) {
    EXPECT_EQ(list.reduce(list.record().data().operatorAt(k)), (Coefficients{{k, 1}}));
  }
}

TEST(FlavourQuestions, ReduceNamesTheQuantumNumberThatDiffers) {
  StoredBasis kaon(listsLike(threeFlavours(), "u.s")[0]);
  const auto refusalOf = [&](const std::string& text) {
    return refusal([&] { kaon.reduce(parseOperator(kaon.model(), text)); });
  };
  EXPECT_TRUE(holds(refusalOf("u.dM.s"), {"(8, tau_1^(1), C: -)", "(8, tau_1^(1), C: +)"}));
  EXPECT_TRUE(holds(refusalOf("u.M.d"), {"another member of the flavour irrep 8"}));
}

TEST(FlavourQuestions, ReduceAppliesAFierzTransformation) {
  StoredBasis action(runWhole(
      "flavours: [u, d], masses: none, flavour_symmetry: [{vector: [u, d]}], " + hypercubic,
      "basis: {dimension: 6}")[0]);
  const Admission crossed =
      action.admit(parseOperator(action.model(), "(u.u)^2 + (d.d)^2 + 2*u.d*d.u"));
  EXPECT_TRUE(crossed.isFierzTransformed);
  EXPECT_EQ(action.reduce(crossed).size(), 10U);
}

TEST(FlavourQuestions, CompareCrossesBetweenGroupings) {
  const auto extras = [](const std::string& first, const std::string& second,
                         const std::string& arguments) {
    StoredBasis a(runWhole(first, "basis: {" + arguments + "}")[0]);
    StoredBasis b(runWhole(second, "basis: {" + arguments + "}")[0]);
    const auto [firstId, secondId, onlyInFirst, onlyInSecond] = compareBases(a, b);
    return std::pair(std::ssize(onlyInFirst), std::ssize(onlyInSecond));
  };
  using Extras = std::pair<std::ptrdiff_t, std::ptrdiff_t>;
  EXPECT_EQ(extras(threeFlavours(), "flavours: {Q: [u, d, s]}, " + hypercubic, "dimension: 5"),
            Extras(0, 0));
  EXPECT_EQ(extras(threeFlavours(), threeFlavours("{vector: [u, d]}"), "dimension: 3"),
            Extras(0, 1));
  EXPECT_EQ(extras(threeFlavours(), threeFlavours(""), "dimension: 3"), Extras(0, 2));
  const std::string chiral = threeFlavours("{chiral: [u, d]}");
  EXPECT_EQ(extras(threeFlavours("{chiral: [u, d], axial: true}"), chiral, "dimension: 4"),
            Extras(0, 1));
  EXPECT_EQ(extras(chiral, threeFlavours("{vector: [u, d]}"), "dimension: 4").first, 0);
  EXPECT_EQ(extras(threeFlavours("{chiral: [u, d, s]}"), threeFlavours(),
                   "dimension: 6, like: '(s.gamma[mu].d)^2 + (s.gamma[mu].gamma[5].d)^2'")
                .first,
            0);
  // Without groups too, each invariant of H(4) is a sum of operators that lack its symmetry.
  EXPECT_EQ(extras(wilson, "flavours: {Psi: [up, dn]}, symmetries: {P: ++++, C: +, H4: xxx+++}",
                   "dimension: 5")
                .first,
            0);
}

TEST(FlavourSteps, TakeTheOlderKeys) {
  const std::string model = threeFlavours() + ", identities: [flavour]";
  const Result preferred =
      basis(model, "dimension: 4, target: field, flavour_irrep: 8, prefer: ['tr(λM) Ψ̄Ψ']");
  EXPECT_EQ(textsOf(preferred).at(0), "+1*{\n\t+1*<Psi.Gamma[id_].Psi tr(lambda.M)>\n}");
  EXPECT_TRUE(preferred.certified);
  EXPECT_TRUE(holds(refusal([&] { basis(model, "dimension: 3, prefer: [u.u]"); }),
                    {"does not belong to this basis"}));

  const Result continuum = basis(model, "dimension: 6, continuum: true");
  EXPECT_EQ(std::count_if(continuum.operators.begin(), continuum.operators.end(),
                          [](const ResultOperator& op) { return op.note == "breaks O(4)"; }),
            2);
  EXPECT_EQ(basis(model, "target: field, flavour_irrep: 8, templates: ['tr(M)*Psi.Psi']").size, 2);
  EXPECT_EQ(
      run(model, "overcomplete: {dimension: 4, flavour_irrep: 8, filter: {masses: 1}}")[0].size, 3);
}

TEST(FlavourSteps, RefuseWhatTheNotationCannotSay) {
  const std::string octet = "operators: {text: Psi.lambda.Psi, as: a}, ";
  EXPECT_TRUE(holds(refusal([&] { run(threeFlavours(), octet + "product: {of: [a, a]}"); }),
                    {"only one lambda"}));
  EXPECT_TRUE(holds(refusal([&] { run(threeFlavours(), octet + "insert: {of: a, block: M}"); }),
                    {"no one place"}));
}

TEST(FlavourSteps, SlowEveryFormatPrintsThem) {
  const Scratch scratch;
  scratch.write(
      "all.yaml",
      configuration(
          threeFlavours("{chiral: [u, d]}"),
          "basis: {dimension: [4, 5], target: field, flavour_irrep: '(3,1)'}, "
          "basis: {dimension: 5, flavour_irrep: '(2,2)'}, basis: {dimension: 5, like: 'u.PL.s'}"));
  for (const char* format :
       {"readable", "components", "text", "index", "json", "html", "mathematica"}) {
    const Outcome outcome = scratch.host(std::string("all.yaml --format ") + format);
    EXPECT_EQ(outcome.status, 0) << format << outcome.err;
    EXPECT_TRUE(
        holds(replaced(replaced(outcome.out, "M†", "Mdag"), "λ", "lambda"), {"Mdag", "lambda"}))
        << format;
  }
  NEEDS_TOOLS("form", "pdflatex");
  const Outcome form =
      scratch.shell("opbasis-host all.yaml --format form > all.frm && form all.frm");
  EXPECT_EQ(form.status, 0) << form.out;
  EXPECT_TRUE(holds(form.out, {"tr(s,M)", "lambda"}));
  const Outcome latex = scratch.shell(
      "opbasis-host all.yaml --format latex > all.tex && pdflatex -halt-on-error all.tex");
  EXPECT_EQ(latex.status, 0) << latex.out;
  EXPECT_FALSE(holds(readFile(scratch / "all.tex"), {"(U+"}));
}

} // namespace
} // namespace opbasis::test
