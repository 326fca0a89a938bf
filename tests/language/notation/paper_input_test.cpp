// Operators as papers write them, each beside the same operator written out.

#include "support/fixtures.hpp"

#include "notation/parser.hpp"
#include "notation/printer.hpp"
#include "reduction/operator_span.hpp"
#include "support/text.hpp"

namespace opbasis::test {
namespace {

using Pairs = std::vector<std::pair<std::string, std::string>>;

class PaperInput : public testing::Test {
protected:
  Texts read(const std::string& text) const {
    Texts texts;
    for (const Operator& op : parseComponents(model_, text)) {
      texts.push_back(operatorText(model_.alphabet, op));
    }
    return texts;
  }

  /// Term by term.
  void expectSame(const Pairs& pairs) const {
    for (const auto& [typed, meant] : pairs) {
      EXPECT_EQ(read(typed), read(meant)) << typed;
      EXPECT_FALSE(parseComponents(model_, meant).back().isZero()) << meant;
    }
  }

  /// As operators: up to [D,D] = F and the completeness of the generators.
  bool areEqual(const std::string& a, const std::string& b) const {
    const Model unprojected = model_.withGenerators({});
    Operator difference = parseOperator(model_, a);
    difference.add(parseOperator(model_, b), -1);
    return OperatorSpan(unprojected).coefficients(difference).has_value();
  }

  void expectRefused(const std::vector<std::pair<std::string, Texts>>& cases) const {
    for (const auto& each : cases) {
      Texts parts = each.second;
      parts.emplace_back("^");
      EXPECT_TRUE(holds(refusal([&] { read(each.first); }), parts)) << each.first;
    }
  }

  void use(const std::string& model) { model_ = compile(model); }
  const Model& model() const { return model_; }

private:
  Model model_ = compile("flavours: [{Psi: [up, dn]}, u, d, s], blocks: [SU2]");
};

TEST_F(PaperInput, ProjectorsAndDuals) {
  expectSame({{"u.PL.d", "1/2*u.d - 1/2*u.gamma[5].d"},
              {"u.gamma[mu].PR.d", "1/2*u.gamma[mu].d + 1/2*u.gamma[mu].gamma[5].d"},
              {"u.PL.gamma[0].PR.d", "u.gamma[0].PR.d"},
              {"ū_L γμ d_L", "u.gamma[mu].PL.d"},
              {"ū_R d_L", "u.PL.d"},
              {"u.Ftilde[0,1].u", "u.F[2,3].u"},
              {"u.Ftilde[mu,0].u", "1/2*eps[mu,0,rho,sigma]*u.F[rho,sigma].u"},
              {"tr(Ftilde[mu,nu].Ftilde[mu,nu])", "tr(F[mu,nu].F[mu,nu])"},
              {"tr(Fμν DρF̃μν)", "1/2*eps[mu,nu,alpha,beta]*tr(F[mu,nu].D[rho].F[alpha,beta])"}});
  EXPECT_TRUE(parseOperator(model(), "u.PL.PR.d").isZero());
}

TEST_F(PaperInput, BracketsAndPowersAtAnyDepth) {
  expectSame(
      {{"u.(1 - gamma[5]).d", "u.d - u.gamma[5].d"},
       {"u.(gamma[mu].D[mu] + M).u", "u.gamma[mu].D[mu].u + u.M.u"},
       {"u.(gamma[mu].D[mu])^2.u", "u.gamma[mu].gamma[nu].D[mu].D[nu].u"},
       {"u.(gamma[mu].D[mu] + M)^2.u",
        "u.gamma[mu].gamma[nu].D[mu].D[nu].u + 2*u.M.gamma[mu].D[mu].u + u.M.M.u"},
       {"sum(mu) u.(gamma[mu].D[mu])^2.u", "u.D[mu].D[mu].u"},
       {"u.gamma[mu].D[mu]^3.u", "u.gamma[mu].D[mu].D[mu].D[mu].u"},
       {"u.(M.(2 + 3*(gamma[5] - i*gamma[0]))/2).u",
        "u.M.u + 3/2*u.M.gamma[5].u - 3/2j*u.M.gamma[0].u"},
       {"(u.u + d.d)*(u.u - d.d)", "(u.u)^2 - (d.d)^2"},
       {"(u.gamma[mu].u + d.gamma[mu].d)^2",
        "(u.gamma[mu].u)^2 + 2*u.gamma[mu].u*d.gamma[mu].d + (d.gamma[mu].d)^2"},
       {"(u + d).gamma[5].s", "u.gamma[5].s + d.gamma[5].s"},
       {"tr((F[0,1] + F[2,3])^2)", "tr(F[0,1].F[0,1]) + 2*tr(F[0,1].F[2,3]) + tr(F[2,3].F[2,3])"},
       {"tr((D[mu].F[nu,rho])^2)", "tr(D[mu].F[nu,rho].D[mu].F[nu,rho])"},
       {"tr(M^2)*u.u", "tr(M.M)*u.u"},
       {"u.tr(M).u", "tr(M)*u.u"},
       {"u.(D[0] - Dl[0]).(D[1] - Dl[1]).u", "u.Dlr[0].Dlr[1].u"},
       {"d[mu].(u.gamma[mu].d - d.gamma[mu].u)", "d[mu].u.gamma[mu].d - d[mu].d.gamma[mu].u"},
       {"d[mu]^2.d.d", "d[mu].d[mu].d.d"},
       {"d[0].(u.u*s.s)*d.d", "d[0].u.u*s.s*d.d + u.u*d[0].s.s*d.d"},
       {"((u.Colour.u)^2)^2", "u.Colour[a].u*u.Colour[a].u*u.Colour[b].u*u.Colour[b].u"}});
}

TEST_F(PaperInput, Commutators) {
  expectSame({{"i/2*u.[gamma[mu],gamma[nu]].F[mu,nu].u", "u.sigma[mu,nu].F[mu,nu].u"},
              {"u.{gamma[mu],gamma[nu]}.D[mu].D[nu].u", "2*u.D[mu].D[mu].u"},
              {"u.[SU2[1],SU2[2]].u", "2j*u.SU2[3].u"},
              {"u.[D[0],D[1]].u", "u.D[0].D[1].u - u.D[1].D[0].u"},
              {"u.gamma[nu].[D[mu],F[mu,nu]].u", "u.gamma[nu].D[mu].F[mu,nu].u"},
              {"u.{D[0],F[0,1]}.u", "u.D[0].F[0,1].u + 2*u.F[0,1].D[0].u"},
              {"u.{Dl[0],F[0,1]}.u", "u.D[0].F[0,1].u + 2*u.Dl[0].F[0,1].u"},
              {"tr([D[mu],F[nu,rho]]^2)", "tr(D[mu].F[nu,rho].D[mu].F[nu,rho])"},
              {"tr([F[0,1],D[0]].F[0,2])", "-tr(D[0].F[0,1].F[0,2])"},
              {"tr([D[mu],D[nu]].[D[mu],D[nu]])", "tr(F[mu,nu].F[mu,nu])"},
              {"tr([D[0],[D[1],D[2]]].F[0,3])", "tr(D[0].F[1,2].F[0,3])"},
              {"tr(F[0,1].[F[1,2],F[2,0]])", "tr(F[0,1].F[1,2].F[2,0]) - tr(F[0,1].F[2,0].F[1,2])"},
              {"tr(F[0,1].D[2].(F[0,2].F[0,3]))",
               "tr(F[0,1].D[2].F[0,2].F[0,3]) + tr(F[0,1].F[0,2].D[2].F[0,3])"},
              {"ū D0 (F01 u)", "u.D[0].F[0,1].u + u.F[0,1].D[0].u"}});
}

TEST_F(PaperInput, DerivativesObeyTheirAlgebra) {
  EXPECT_TRUE(areEqual("u.[D[0],D[1]].u", "u.F[0,1].u"));
  EXPECT_FALSE(areEqual("u.[D[0],D[1]].u", "u.F[1,0].u"));
  EXPECT_TRUE(areEqual("u.[D[2],[D[0],D[1]]].u", "u.D[2].F[0,1].u"));
  EXPECT_TRUE(areEqual("u.[D[2].D[3],F[0,1]].u", "u.[D[2].D[3],[D[0],D[1]]].u"));
  EXPECT_TRUE(
      areEqual("u.{Dslash,sigma[mu,nu].F[mu,nu]}.u", "u.{Dslash,sigma[mu,nu].[D[mu],D[nu]]}.u"));
  EXPECT_TRUE(areEqual("u.Dslash^2.u", "u.D^2.u - i/2*u.sigma[mu,nu].F[mu,nu].u"));
  EXPECT_TRUE(areEqual("tr(F[0,1].[D[1],D[2]].F[2,0])", "tr(F[0,1].[F[1,2],F[2,0]])"));
  EXPECT_TRUE(areEqual("∂0(ū F01 u)", "(ū F01) D←0 u + ū F01 D0 u"));
  EXPECT_TRUE(areEqual("u.[D0,F[0,1]].u", "u.gamma[mu].D[mu].F[0,1].u"));
  // γ5 anticommutes with D̸, and the equations hold the mass of their own quark.
  EXPECT_TRUE(areEqual("u.D0.gamma[5].d + u.gamma[5].D0.d", "2*u.(M - dM).gamma[5].d"));
  EXPECT_TRUE(areEqual("u.gamma[5].D0l.d + u.D0l.gamma[5].d", "-2*u.(M + dM).gamma[5].d"));
}

TEST_F(PaperInput, LettersOfDifferentSpacesComeInAnyOrder) {
  expectSame({{"u.D[mu].gamma[mu].u", "u.gamma[mu].D[mu].u"},
              {"u.D[0].gamma[1].D[1].gamma[0].M.u", "u.M.gamma[1].gamma[0].D[0].D[1].u"},
              {"u.F[mu,nu].sigma[mu,nu].u", "u.sigma[mu,nu].F[mu,nu].u"},
              {"u.gamma[0].D[0].Dl[1].Dl[2].u", "u.Dl[1].Dl[2].gamma[0].D[0].u"},
              {"u.Dlr[0].Dl[1].u", "u.Dl[1].D[0].u - u.Dl[0].Dl[1].u"},
              {"(u.D[0].Colour.u)^2", "(u.Colour.D[0].u)^2"},
              {"(D0 D1 ū) γ5 (D2 u)", "u.Dl[1].Dl[0].gamma[5].D[2].u"}});
}

TEST_F(PaperInput, NumbersAreExact) {
  expectSame({{"i*u.u", "1j*u.u"},
              {"u.i.sigma[0,1].u", "1j*u.sigma[0,1].u"},
              {"0.1*u.u", "1/10*u.u"},
              {"0.25j*u.u - 1.5e-2*d.d", "1/4j*u.u - 3/200*d.d"},
              {"0.5 ū u", "1/2*u.u"},
              {"½ i ū u", "1/2j*u.u"},
              {"u.u + d.d/2", "u.u + 1/2*d.d"},
              {"(u.u + d.d)/2", "1/2*u.u + 1/2*d.d"},
              {"3*{u.u + d.d}/2", "3/2*u.u + 3/2*d.d"},
              {"ū u/(2i)", "-1/2j*u.u"},
              {"(1 + i)^2*u.u", "2j*u.u"},
              {"Tr(F[0,1].F[0,1]) + Tr[F[0,2].F[0,2]]", "tr(F01 F01) + Tr{F02 F02}"}});
}

TEST_F(PaperInput, AnyGreekLetterIsAnIndex) {
  expectSame({{"u.gamma[tau].D[tau].u", "u.gamma[mu].D[mu].u"},
              {"u.sigma[gamma,delta].F[γ,δ].u", "u.sigma[mu,nu].F[mu,nu].u"},
              {"ū σηθ Fηθ u", "u.sigma[mu,nu].F[mu,nu].u"},
              {"Σω ū γω Dω³ u", "u.gamma[mu].D[mu]^3.u"},
              {"u.gamma[mu1].D[mu2].u", "u.gamma[mu].D[nu].u"},
              {"(u.SU2[a].u)^2", "(u.SU2[I].u)^2"}});
}

TEST_F(PaperInput, ARestrictedSumCanStandBesideAFreeIndex) {
  const Texts free = read("sum(nu != mu) u.gamma[mu].D[nu].D[nu].u");
  ASSERT_EQ(free.size(), 4U);
  EXPECT_EQ(free[2], read("sum(nu != 2) u.gamma[2].D[nu].D[nu].u")[0]);
  EXPECT_EQ(free, read("ū γμ Σν≠μ Dν² u"));
  EXPECT_EQ(free, read("sum(mu: mu != nu) u.gamma[nu].D[mu].D[mu].u"));

  const Texts traceless = read("u.gamma[mu].D[mu].u - 1/3*sum(nu != mu) u.gamma[nu].D[nu].u");
  ASSERT_EQ(traceless.size(), 4U);
  EXPECT_EQ(traceless[0], read("u.gamma[0].D[0].u - 1/3*u.gamma[i].D[i].u")[0]);
  EXPECT_EQ(read("u.gamma[nu].M.M.u + sum(mu != nu) u.gamma[nu].D[mu].D[mu].u").size(), 4U);
  EXPECT_EQ(read("sum(mu != nu) u.gamma[rho].D[mu].D[nu].u").size(), 4U);
  // As the program prints it, this sums over both.
  expectSame({{"Σμ≠ν ū γμ Dν u", "sum(mu,nu) u.gamma[mu].D[nu].u - u.gamma[mu].D[mu].u"},
              {"sum(mu < nu) u.sigma[mu,nu].F[mu,nu].u", "u.sigma[mu,nu].F[mu,nu].u/2"},
              {"(Σμ ū γμ u)(Σμ d̄ γμ d)", "sum(mu,nu) u.gamma[mu].u*d.gamma[nu].d"}});
}

TEST_F(PaperInput, CrossedColours) {
  const std::string crossed = "s[a].gamma[mu].PL.u[b] * u[b].gamma[mu].PL.d[a]";
  expectSame({{crossed, "-2*s.gamma[mu].PL.Colour.u*u.gamma[mu].PL.Colour.d"
                        "+ 1/3*s.gamma[mu].PL.u*u.gamma[mu].PL.d"},
              {"(s̄_a γμ P_L u_b)(ū_b γμ P_L d_a)", crossed},
              {"d[alpha].d[beta]*s[beta].s[alpha]", "d[a].gamma[5].gamma[5].d[b]*s[b].s[a]"},
              {"d[a].d[a]*s[j].s[j]", "d.d*s.s"},
              {R"((\bar s_\alpha u_\beta)_{V-A} (\bar u_\beta d_\alpha)_{V-A})", "4*" + crossed},
              {R"((\bar s d)_{V-A} \sum_{q=u,s} (\bar q q)_{V+A})",
               "4*s.gamma[mu].PL.d*(u.gamma[mu].PR.u + s.gamma[mu].PR.s)"}});
  // Fierz: crossing the colours of two left-handed currents exchanges their quarks.
  use("flavours: [u, d, s], identities: [flavour]");
  EXPECT_TRUE(areEqual(crossed, "s.gamma[mu].PL.d * u.gamma[mu].PL.u"));
  use("flavours: [u, d, s], identities: [flavour], colours: 5");
  EXPECT_TRUE(areEqual(crossed, "s.gamma[mu].PL.d * u.gamma[mu].PL.u"));
  EXPECT_FALSE(areEqual(crossed, "s.gamma[mu].PL.u * u.gamma[mu].PL.d"));
}

TEST_F(PaperInput, Latex) {
  const std::string clover = "Psi.sigma[mu,nu].F[mu,nu].Psi";
  expectSame(
      {{R"(\bar\psi \sigma_{\mu\nu} F_{\mu\nu} \psi)", clover},
       {R"(\mathcal{O}_1 &= \overline{\psi}(x)\,i\sigma^{\mu\nu}G_{\mu\nu}(x)\psi(x)\,,)",
        "i*" + clover},
       {R"($\frac{i}{4}{\bar\Psi}\sigma_{\mu \nu }F_{\mu \nu }\Psi$. % the clover term)",
        "i/4*" + clover},
       {R"(\sum_{\mu<\nu}\bar\psi\sigma_{\mu\nu}F_{\mu\nu}\psi)", clover + "/2"},
       {R"(\sum_{\mu=0}^3 \bar\psi\gamma_\mu D^3_\mu\psi)", "Psi.gamma[mu].D[mu]^3.Psi"},
       {R"(\sum_{\mu=1}^{3} \bar\psi\gamma_\mu D_\mu\psi)", "Psi.gamma[k].D[k].Psi"},
       {R"(\partial_\mu\bar{\Psi}\gamma_5\tau^a\Psi)", "d[mu].Psi.gamma[5].SU2[a].Psi"},
       {R"(\tr(M)\bar{\Psi}\gamma_\mu\gamma^5\tau^2\Psi)",
        "tr(M)*Psi.gamma[mu].gamma[5].SU2[2].Psi"},
       {R"(\mathrm{Tr}\left\{ F_{\mu\nu}\tilde F_{\mu\nu}\right\})", "tr(F[mu,nu].Ftilde[mu,nu])"},
       {R"({\rm tr}\, F_{\mu\nu} F_{\mu\nu})", "tr(F[mu,nu].F[mu,nu])"},
       {R"(\epsilon_{\mu\nu\rho\sigma}\operatorname{tr}[F_{\mu\nu}F_{\rho\sigma}])",
        "2*tr(F[mu,nu].Ftilde[mu,nu])"},
       {R"(\text{tr}\big([D_\mu,F_{\nu\rho}][D_\mu,F_{\nu\rho}]\big))", "tr((D[mu].F[nu,rho])^2)"},
       {R"(\bar s\gamma_\mu\frac{1-\gamma_5}{2}d)", "s.gamma[mu].PL.d"},
       {R"(\bar s\gamma_\mu{1-\gamma_5\over2}d)", "s.gamma[mu].PL.d"},
       {R"(\bar{s}_L \gamma_\mu d_L + \bar s \gamma_\mu P_R d)", "s.gamma[mu].d"},
       {R"(\sum_a(\bar\psi\gamma_\mu T^a\psi)^2)", "(Psi.gamma[mu].Colour.Psi)^2"},
       {R"(\bar u(\slashed{D}^2 + \overleftarrow{D}^2)u)", "u.Dslash^2.u + u.Dl^2.u"},
       {R"(\bar u D\!\!\!/\, u + \bar d \not\! D d + \bar s{D\mkern-11mu/\mkern2mu}s)",
        "u.Dslash.u + d.Dslash.d + s.Dslash.s"},
       {R"(\bar u\gamma_{\mu_1}\overset{\leftrightarrow}{D}_{\mu_2}u)", "u.gamma[mu].Dlr[nu].u"},
       {"\\bar u u \\\\ &\n + \\tfrac12 \\bar d\n d \\nonumber", "u.u + d.d/2"},
       {R"(\bar u(0)\gamma_\mu^5 d(0) + (\bar s\gamma_{5\mu} d)(0))",
        "u.gamma[mu].gamma[5].d + s.gamma[5].gamma[mu].d"},
       {R"(\sum_{\mu,\nu\neq0}\tr(F_{\mu\nu}F_{\mu\nu}))", "tr(F[i,j].F[i,j])"},
       {R"(\sum_{\rho\neq0,1}(\bar u\gamma_\rho t^a u)^2)",
        "sum(mu != 0 != 1) (u.gamma[mu].Colour.u)^2"},
       {R"(V_\mu = \bar u\gamma_\mu D_\mu^2 u)", "delta[mu,nu]*u.gamma[nu].D[nu]^2.u"},
       {"tr(F_{01} F_{01})", "tr(F[0,1]^2)"}});
  EXPECT_EQ(parseOperators(model(), "% two operators\n\\bar u u\n\\bar d d % and\nu.d").size(), 3U);
  const std::string aligned = R"(\begin{align}
    O_1 &= \bar u u \nonumber\\
        &\quad + \bar d d, \\
    O_2 &= \bar s s -
           \bar d d.
    \end{align})";
  EXPECT_TRUE(parseOperators(model(), aligned) == parseOperators(model(), "u.u + d.d\ns.s - d.d"));
}

TEST_F(PaperInput, LatexOfTastesAndFlavourGroups) {
  use("flavours: {Psi: [a, b, c, e]}, blocks: [Taste]");
  expectSame({{R"((\bar\Psi (\gamma_{\mu5}\otimes\xi_{\mu\nu})\Psi)^2)",
               "(Psi.gamma[mu].gamma[5].Taste[mu,nu].Psi)^2"},
              {R"(\bar\Psi\, \mathbb{1}\otimes\tau_5\Psi)", "Psi.Taste[5].Psi"}});
  use(threeFlavours("{chiral: [u, d, s]}"));
  expectSame(
      {{R"(\bar\Psi_L M \Psi_R + \bar\Psi_R M^\dagger\Psi_L)", "Psi.M.PR.Psi + Psi.Mdag.PL.Psi"},
       {R"((m_s^2 - m^2_{d})\,\bar s d)", "(m[s]^2 - m[d]^2)*s.d"},
       {R"(\sum_q m_q \bar q q)", "m[u]*u.u + m[d]*d.d + m[s]*s.s"},
       {"Psi.{lambda,M}.D[mu].gamma[mu].PL.Psi", "Ψ̄ {λ,M} γμ P_L Dμ Ψ"}});
}

TEST_F(PaperInput, SpacesDoNotChangeTheMassInAnEquationOfMotion) {
  use(threeFlavours("{chiral: [u, d, s]}"));
  expectSame({{"Ψ̄ (D̸ + M) Ψ", "Psi.D0.Psi"},
              {"Ψ̄ ( D̸←  − M ) Ψ", "Psi.D0l.Psi"},
              {R"(\bar\Psi({D\mkern-11mu/\mkern2mu} +M)\Psi)", "Psi.D0.Psi"},
              {R"(\bar u(\slashed{D} + M) s)", "u.D0.s"}});
}

TEST_F(PaperInput, WhatCouldMeanTwoThingsGetsBothReadings) {
  expectRefused({{"u.D[mu].gamma[nu].F[mu,nu].u", {"either (Dμ F) Ψ", "or Dμ (F Ψ)", "column 3"}},
                 {"u.(D[0] + M).F[0,1].u", {"either (Dμ F) Ψ", "column 4"}},
                 {"u.F[0,1].Dl[0].u", {"either Ψ̄ D←μ F", "or (Ψ̄ F) D←μ", "column 10"}},
                 {"tr([Dμ,Dν] Fμν)", {"either Fμν F", "or DμDνF − DνDμF", "column 4"}},
                 {"tr([D[mu],D[nu]].F[mu,nu])", {"either Fμν F"}},
                 {"tr(DμFνρ)²", {"either tr((…)²)", "or (tr(…))²"}},
                 {"tr(D[mu].F[nu,rho]^2)", {"either (DμF)²", "or Dμ(F²)"}},
                 {"d[0].(u.u)^2", {"either (∂μ(…))²", "or ∂μ[(…)²]"}},
                 {"d[i].d[i]*s.s", {"either d[mu]^2", "or d.d"}},
                 {R"(1/2i\bar u u)", {"either i/2"}},
                 {R"(\bar u\vec D^2 u)", {"three or in four dimensions", "column 7"}},
                 {R"(\bar s\gamma_\mu^L d)", {"either γμ (1 ∓ γ5)"}},
                 {R"(\bar u(\gamma_5\otimes\gamma_5)u)", {"in taste or in spin"}},
                 {R"(\bar u(F_{01} - G_{01})u)", {"the gluon or the photon"}},
                 {R"(\bar u(D_0F_{01} - F_{01}D_0)u)", {"or [Dμ, F]"}},
                 {R"(D_\mu\bar u D_\mu u)", {"either (Dμ Ψ̄)"}},
                 {R"(\bar u\gamma_{\{\mu}D_{\nu\}}u)", {"a sum or a mean"}},
                 {R"(\bar u u \\ \bar d d)", {"another operator or another factor"}},
                 {"tr(Fμν*Fμν)", {"a product or the dual"}},
                 {"ū (γμ Dμ)(γμ Dμ) u", {"one sum over μ or two"}},
                 {"1/2i*u.u", {"either i/2", "or 1/(2*i)", "column 2"}},
                 {"sum(mu) u.(gamma[mu].D[mu] + M).u", {"a factor of 1 or of 4"}},
                 {"ū γμ Σμ Dμ u", {"with or without the μ on its left"}},
                 {R"(\bar u\gamma^2 u)", {"a power or a component", "column 13"}},
                 {R"(\bar u P_+ u)", {"either (1 ± γ5)/2", "or (1 ± γ0)/2", "column 8"}},
                 {R"(m\bar u u)", {"either M", "or tr(M)"}},
                 {"u[a].F[0,1].u[b]*d[b].d[a]", {"either ψ̄ F Tᵃ ψ"}}});
}

TEST_F(PaperInput, MistakesInLatexPointAtItsSource) {
  expectRefused({{R"(\bar\psi \sigmaF \psi)", {R"(\sigmaF is not known)", "column 10"}},
                 {R"(\bar\psi \gamma_4 \psi)", {"time is 0", "column 10"}},
                 {R"(\bar q q)", {"unknown flavour 'q'", "column 1"}},
                 {R"(\frac{1}{g_0^2}\tr(F_{01}F_{01}))", {"leave out the coupling", "column 10"}},
                 {R"(F^a_{\mu\nu}F^a_{\mu\nu})", {"no colour index"}},
                 {R"(\bar\psi \gamma_{\mu \psi)", {"is not closed", "column 17"}},
                 {R"((\partial_\mu\bar u)\gamma_\mu u)", {"not gauge covariant"}},
                 {R"((\bar s_a u_b)(\bar u_a d_b))", {"the other way round"}},
                 {R"(\bar u(x) u(0))", {"at one point"}},
                 {R"(\bar u_1 d_2)", {"a flavour is written by its name"}},
                 {R"(\bar u\overleftarrow{D_\mu D_\mu}u)", {"a mark of its own"}},
                 {R"(\bar u u = \bar d d)", {"this is an equation"}},
                 {R"(\bar u\sigma\cdot F u)", {"write the indices of this product out"}},
                 {R"(\bar s_a u)", {"on both quarks"}}});
}

TEST_F(PaperInput, MultiplyingOutIsSizedFirst) {
  const std::string sum = "(gamma[0] + gamma[1] + gamma[2] + M)";
  expectRefused(
      {{"u." + sum + "^64.u", {"more than 4096 terms"}},
       {"u.((M^64)^64)^64.u", {"at most 256 letters"}},
       {"tr(D[0]^7.(F[0,1]^6))", {"more than 4096 terms"}},
       {"((10^64)^64)^64*u.u", {"too many digits"}},
       {"u." + std::string(1000, '(') + "M", {"nested too deeply"}},
       {R"(\bar u)" + std::string(1000, '{') + std::string(1000, '}'), {"nested too deeply"}}});
  const std::string many = join(Texts(1000, "u." + sum + "^6.u"), "\n");
  EXPECT_TRUE(
      holds(refusal([&] { extentOfOperators(model(), many); }), {"the brackets up to here"}));
}

TEST_F(PaperInput, AModelKeepsItsOwnNames) {
  use("flavours: [i, PL, Tr, Ftilde, G]");
  EXPECT_EQ(read("i.PL * Tr.Ftilde").size(), 1U);
  expectSame({{"i ī G", "1j*i.G"}});
}

} // namespace
} // namespace opbasis::test
