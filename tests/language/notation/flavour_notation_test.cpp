#include "support/fixtures.hpp"

#include "indexed/formula.hpp"
#include "notation/parser.hpp"
#include "notation/printer.hpp"
#include "reduction/operator_span.hpp"
#include "support/text.hpp"

namespace opbasis::test {
namespace {

const std::string twoGroups =
    "flavours: [u, d, s, c, b], flavour_symmetry: [{chiral: [u, d]}, {vector: [s, c]}]";

std::string printedIn(const std::string& modelText, const std::string& text,
                      const Markup& markup = unicodeMarkup()) {
  const Model model = compile(modelText);
  const Operator op = parseOperator(model, text);
  EXPECT_EQ(parseOperator(model, operatorText(model.alphabet, op)), op) << text;
  EXPECT_EQ(parseOperator(model, join(FormulaWriter(model, unicodeMarkup()).terms(op), " ")), op)
      << text;
  return join(FormulaWriter(model, markup).terms(op), " ");
}

bool areEqualIn(const std::string& modelText, const std::string& a, const std::string& b) {
  Model model = compile(modelText).withGenerators({});
  model.massEntries = MassEntries::All;
  Operator difference = parseOperator(model, a);
  difference.add(parseOperator(model, b), -1);
  return OperatorSpan(model).coefficients(difference).has_value();
}

TEST(FlavourNotation, IsPrintedAsPapersWriteItAndReadsBack) {
  const std::string su3 = threeFlavours();
  EXPECT_EQ(printedIn(su3, "Psi.lambda.M.gamma[0].Psi + Psi.M.lambda.gamma[0].Psi"),
            "Ψ̄ {λ,M} γ0 Ψ");
  EXPECT_EQ(printedIn(su3, "Psi.M.M.lambda.Psi - Psi.lambda.M.M.Psi"), "− Ψ̄ [λ,M²] Ψ");
  EXPECT_EQ(printedIn(su3, "tr(M.lambda) * Psi.Psi"), "tr(λ M) Ψ̄ Ψ");
  EXPECT_EQ(printedIn(su3, "(m[u] + m[s]) * u.gamma[0].s"), "(m_u + m_s) ū γ0 s");
  EXPECT_EQ(printedIn(su3, "(m[s] - m[u]) * u.s"), "(m_s − m_u) ū s");
  EXPECT_EQ(printedIn(su3, "(m[u] + m[d] + m[s])^2 * (2*m[u]^2 - m[d]*m[s]) * u.s"),
            "2 (m_u + m_d + m_s)² (m_u² − 1/2 m_d m_s) ū s");
  EXPECT_EQ(printedIn(twoGroups, "tr[Psi](Mdag.M) * tr[chi](M.M) * m[b] * Psi.M.E[u,s].M.PL.chi"),
            "m_b tr_Ψ(M M†) tr_χ(M²) Ψ̄ M E[u,s] M P_L χ");
}

TEST(FlavourNotation, NeedsNoSpaces) {
  const Model model = compile(threeFlavours());
  EXPECT_EQ(parseComponents(model, "Ψ̄{λ,M}γμΨ"),
            parseComponents(model, "Psi.lambda.M.gamma[mu].Psi + Psi.M.lambda.gamma[mu].Psi"));
  EXPECT_EQ(parseComponents(model, "(m_u+m_s)ūγμs"),
            parseComponents(model, "m[u]*u.gamma[mu].s + m[s]*u.gamma[mu].s"));
  EXPECT_EQ(parseOperator(model, "Ψ̄γ5[λ,M]Ψ"),
            parseOperator(model, "Psi.λ.M.gamma[5].Psi - Psi.M.λ.gamma[5].Psi"));
}

TEST(FlavourNotation, HasItsMarkup) {
  EXPECT_EQ(printedIn(threeFlavours(), "Ψ̄{λ,M}Ψ", latexMarkup()),
            R"(\bar{\Psi }\,\{\lambda ,M\}\,\Psi )");
  EXPECT_EQ(printedIn(threeFlavours(), "m[u]*u.PL.s", latexMarkup()),
            R"(m_{u}\,\bar{u}\,P_{L}\,s)");
}

TEST(FlavourNotation, MeansWhatTheManualSays) {
  EXPECT_TRUE(
      areEqualIn(twoGroups, "u.PL.gamma[0].d", "1/2*u.gamma[0].d + 1/2*u.gamma[0].gamma[5].d"));
  EXPECT_TRUE(areEqualIn(twoGroups, "u.PL.gamma[0].PL.d", "0*u.d"));
  EXPECT_TRUE(areEqualIn(twoGroups, "Psi.M.Psi", "Psi.M.PR.Psi + Psi.Mdag.PL.Psi"));
  EXPECT_FALSE(areEqualIn(twoGroups, "Psi.M.Psi", "Psi.M.PR.Psi + Psi.M.PL.Psi"));
  EXPECT_TRUE(areEqualIn(twoGroups, "Psi.D0.Psi", "Psi.gamma[mu].D[mu].Psi + Psi.M.Psi"));
  EXPECT_TRUE(areEqualIn(twoGroups, "Psi.E[u,s].chi", "u.s"));
  EXPECT_TRUE(areEqualIn(twoGroups, "chi.E[s,s].M.E[s,c].chi", "m[s]*s.c"));
  EXPECT_TRUE(areEqualIn(twoGroups, "tr(M)*b.b", "(m[u] + m[d] + m[s] + m[c] + m[b])*b.b"));
  // Cayley and Hamilton, for two flavours.
  EXPECT_TRUE(areEqualIn(twoGroups, "2*chi.M.M.chi",
                         "2*tr[chi](M)*chi.M.chi - tr[chi](M)^2*chi.chi + tr[chi](M.M)*chi.chi"));
}

TEST(FlavourNotation, MistakesAreNamed) {
  const Model model = compile(twoGroups);
  for (const auto& [text, cause] :
       std::map<std::string, std::string>{{"u.lambda.d", "between multiplets such as Psi"},
                                          {"Psi.chi", "cannot end at chi"},
                                          {"u.Psi", "cannot end at Psi"},
                                          {"b.lambda.b", "single flavour"},
                                          {"chi.Mdag.chi", "only a chiral group"},
                                          {"(Psi.lambda.Psi)^2", "only one lambda"},
                                          {"Psi.E[s,u].Psi", "must be one of Psi"},
                                          {"Psi.E[u].Psi", "two flavours"},
                                          {"Psi.D0.lambda.Psi", "left of D0"},
                                          {"tr(lambda.M)*b.b", "say which one"},
                                          {"tr(E[u,s].M)*b.b", "must end in the flavours of Psi"},
                                          {"m[Psi]*b.b", "tr[Psi](M)"},
                                          {"m[t]*b.b", "unknown flavour 't'"},
                                          {"Psi.D0.PL.Psi", "left of D0"},
                                          {"χ̄ {λ,M,M} χ", "expected '}'"},
                                          {"tr[Psi](F[0,1].F[0,1])", "only a trace of masses"},
                                          {"(m[u] + m[d])^20*b.b", "more than 4096 terms"}}) {
    EXPECT_TRUE(holds(refusal([&, &typed = text] { parseOperator(model, typed); }), {cause}))
        << text;
  }
  EXPECT_TRUE(
      holds(refusal([&] { parseTemplate(model, "Psi.lambda.Psi"); }), {"no flavour matrix"}));
  EXPECT_TRUE(holds(refusal([&] { parseOperator(compile(wilson), "Psi.Mdag.Psi"); }),
                    {"Mdag needs 'flavour_symmetry'"}));
}

TEST(FlavourNotation, ItsNamesAreFreeInOtherModels) {
  EXPECT_EQ(printedIn("flavours: [m, E, lambda]", "m.E * lambda.lambda"), "(m̄ E) (l̄ambda lambda)");
}

} // namespace
} // namespace opbasis::test
