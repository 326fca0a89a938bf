#include "support/fixtures.hpp"

#include "indexed/formula.hpp"
#include "notation/parser.hpp"
#include "results/stored_model.hpp"
#include "support/random_model.hpp"
#include "support/text.hpp"

namespace opbasis::test {
namespace {

std::string printed(const Model& model, const Operator& op) {
  return join(FormulaWriter(model, unicodeMarkup()).terms(op), " ");
}

void expectReadBack(const Result& result) {
  const Model model = StoredModel(result.model).model();
  for (const ResultOperator& stored : result.operators) {
    const Operator op = parseOperator(model, stored.text);
    const std::string text = printed(model, op);
    ASSERT_TRUE(parseOperator(model, text) == op) << text << "\n" << stored.text;
  }
}

TEST(IndexNotation, SlowEveryShippedOperatorIsReadBackExactly) {
  for (const fs::path& file : shippedFilesOfBilinears()) {
    for (const Result& result : runFile(file)) {
      expectReadBack(result);
    }
  }
}

TEST(IndexNotation, SlowSoAreThoseOfHighDimensionsAndRandomModels) {
  expectReadBack(basis(wilson, "dimension: 9"));
  expectReadBack(basis(wilson, "dimension: 7, continuum: true"));
  expectReadBack(run(wilson, "overcomplete: {dimension: 7, factor_derivatives: true}")[0]);
  for (int seed = 500; seed < 565; ++seed) {
    const RandomProblem problem = randomProblem(seed, 300);
    expectReadBack(basis(problem.model, problem.arguments));
  }
}

TEST(IndexNotation, IsAsShortAsAPhysicistWritesIt) {
  const Model model = compile("flavours: {Psi: [a, b, c, e]}, blocks: [Taste]");
  for (const char* text :
       {"Σμν tr(DμFμν DμFμν)", "Σμν Ψ̄ σμν Fμν Ψ", "Σμ (Ψ̄ γμ⊗τ5 Ψ)²", "Σμνρ tr(DμFνρ DμFνρ)",
        "Σμ≠ν (Ψ̄ γμ⊗τν Tᵃ Ψ)²", "Σμνρλ εμνρλ tr(Fμν Fρλ)", "Σi ∂i(Ψ̄ σ0i Ψ)", "Σijk εijk Ψ̄ γi Fjk Ψ",
        "Σμ Ψ̄ γμ D↔μ Ψ", "Ψ̄ γ0 D↔1 D↔2 Ψ", "3i/2 tr(M)² Ψ̄ M² Ψ", "Σμ≠0≠1 (Ψ̄ γμ Ψ)²",
        "Ψ̄ γ0 D↔0 Ψ − Ψ̄ γ1 D↔1 Ψ", "Σμ ∂μ[(Ψ̄ Ψ) (Ψ̄ γμ Ψ)]", "(1/2−3i) Ψ̄ (D̸+M) Ψ"}) {
    EXPECT_EQ(printed(model, parseOperator(model, text)), text);
  }
  const Model doublet = compile("flavours: {Psi: [up, dn]}, blocks: [SU2]");
  EXPECT_EQ(printed(doublet, parseOperator(doublet, "(Psi.gamma[mu].SU2[I].Psi)^2")),
            "Σμ ΣI (Ψ̄ γμ τᴵ Ψ)²");
}

TEST(IndexNotation, TypedFormsMeanWhatTheTextNotationSpellsOut) {
  const Model model = compile("flavours: {Psi: [up, dn]}");
  const std::string clover =
      "2j*{Psi.Gamma[gwx].F[0,1].Psi + Psi.Gamma[gwy].F[0,2].Psi + Psi.Gamma[gwz].F[0,3].Psi"
      "+ Psi.Gamma[gxy].F[1,2].Psi + Psi.Gamma[gxz].F[1,3].Psi + Psi.Gamma[gyz].F[2,3].Psi}";
  const std::vector<std::pair<std::string, std::string>> same{
      {"Psi.sigma[mu,nu].F[mu,nu].Psi", clover},
      {"ψ̄σμνFμνψ", clover},
      {"Σ(μ,ν) Psi.σ[μ,ν].F[μ,ν].Psi", clover},
      {"1j*Psi.gamma[mu].gamma[nu].F[mu,nu].Psi", clover},
      {"-1/2j*eps[mu,nu,rho,sigma]*Psi.gamma[5].Gamma[mu,nu].F[rho,sigma].Psi", clover},
      {"sum(i) Psi.gamma[i].Psi", "Psi.Gamma[gx].Psi + Psi.Gamma[gy].Psi + Psi.Gamma[gz].Psi"},
      {"sum(mu != 0 != 2) Psi.D[mu].Psi", "Psi.D[1].Psi + Psi.D[3].Psi"},
      {"delta[mu,0]*Psi.gamma[mu].gamma[5].Psi", "Psi.Gamma[gw5].Psi"},
      {"Psi.Dlr[0].D↔[1].Psi",
       "Psi.D[0].D[1].Psi - Psi.Dl[0].D[1].Psi - Psi.Dl[1].D[0].Psi + Psi.Dl[0].Dl[1].Psi"}};
  for (const auto& [typed, spelledOut] : same) {
    EXPECT_TRUE(parseOperator(model, typed) == parseOperator(model, spelledOut)) << typed;
  }
  EXPECT_EQ(parseComponents(model, "Psi.gamma[mu].D[i].Psi").size(), 12U);
  EXPECT_EQ(
      parseOperators(model, "Psi.Psi\n-Psi.M.Psi # two\n\n+1*{\n\t+1*<Psi.Psi>\n}\nΨ̄ γ5 Ψ").size(),
      4U);
}

TEST(IndexNotation, ReadsTermsWithoutDotsAndFlavoursNamedLikeIndices) {
  const Model model = compile("flavours: [i, l], electric_charges: {i: 1, l: 1}");
  for (const char* text :
       {"Fem[mu,nu]*Fem[mu,nu]", "tr(M)*(Fem[mu,nu])^2", "1/2j*i.gamma[i].D[i].l", "1j*i.i"}) {
    const Operator op = parseOperator(model, text);
    EXPECT_TRUE(!op.isZero() && parseOperator(model, printed(model, op)) == op) << text;
  }
}

TEST(IndexNotation, MistakesAreNamed) {
  const Model model = compile("flavours: {Psi: [up, dn]}");
  const std::vector<std::pair<std::string, Texts>> cases{
      {"Psi.gamma[mu].Psi", {"mu occurs once"}},
      {"sum(nu) Psi.gamma[mu].D[mu].Psi", {"nu does not occur"}},
      {"Psi.D[q].D[q].Psi", {"no index 'q'"}},
      {"Psi.sigma[mu].D[mu].Psi", {"two directions"}},
      {"Psi.Dlr[mu].F[mu,0].Psi", {"right of any F"}},
      {"Ψ̄ γμ Fμ Ψ", {"expected an index", "column 9"}},
      {"Ψ γ5 Ψ", {"antiquark"}},
      {"(Psi.Psi)^99", {"a power from 1"}}};
  for (const auto& each : cases) {
    EXPECT_TRUE(holds(refusal([&] { parseOperator(model, each.first); }), each.second))
        << each.first;
  }
  EXPECT_TRUE(holds(refusal([&] { parseComponents(model, "Psi.D[mu].Psi + Psi.D[nu].Psi"); }),
                    {"other free indices"}));
}

Texts notesOf(const Result& result) {
  Texts notes;
  for (const ResultOperator& op : result.operators) {
    if (op.role == Role::Basis) {
      notes.push_back(op.note);
    }
  }
  return notes;
}

TEST(Continuum, PureGaugeHasOneInvariantAndOneOtherAtDimension6) {
  const Result result = basis(hypercubic, "dimension: 6, continuum: true");
  EXPECT_EQ(notesOf(result), (Texts{"O(4) invariant", "breaks O(4)"}));
  const Model model = compile(hypercubic);
  EXPECT_EQ(printed(model, parseOperator(model, textsOf(result)[0])), "1/2 Σμνρ tr(DμFνρ DμFνρ)");
  EXPECT_EQ(printed(model, parseOperator(model, textsOf(result)[1])), "Σμν tr(DμFμν DμFμν)");
}

TEST(Continuum, KnownNumbersOfInvariants) {
  const auto invariants = [](const std::string& model, const std::string& arguments) {
    const Result result = basis(model, arguments + ", continuum: true");
    EXPECT_TRUE(result.certified);
    const Texts notes = notesOf(result);
    EXPECT_TRUE(std::is_partitioned(notes.begin(), notes.end(),
                                    [](const std::string& n) { return n[0] == 'O'; }));
    return std::count(notes.begin(), notes.end(), "O(4) invariant");
  };
  // Four single traces and four double traces of F⁴.
  EXPECT_EQ(invariants(hypercubic, "dimension: 8"), 8);
  // Only Σμ ψ̄γμDμ³ψ and Σμν tr(DμFμν DμFμν) break O(4).
  EXPECT_EQ(invariants(wilson, "dimension: 6"), 22);
  // tr F F̃, which needs the ε.
  EXPECT_EQ(invariants("symmetries: {P: ----, C: +, H4: ++++++}", "dimension: 4"), 1);
}

} // namespace
} // namespace opbasis::test
