#include "support/fixtures.hpp"

#include "notation/parser.hpp"
#include "notation/printer.hpp"

namespace opbasis::test {
namespace {

class Powers : public testing::Test {
protected:
  std::string read(const std::string& text) const {
    return operatorText(model_.alphabet, parseOperator(model_, text));
  }

  Model model_ = compile("flavours: [q], blocks: [SU2], electric_charges: {q: 1}");
};

TEST_F(Powers, AnEvenPowerOfADerivativeIsALaplacian) {
  for (const auto& [typed, meant] : std::vector<std::pair<std::string, std::string>>{
           {"q̄ D² q", "q.D[mu].D[mu].q"},
           {"q̄ D^2 q", "q.D[mu].D[mu].q"},
           {"q.D^2.q", "q.D[mu].D[mu].q"},
           {"q.D².q", "q.D[mu].D[mu].q"},
           {"q̄ D←² γλ Dλ q", "q.Dl[mu].Dl[mu].gamma[nu].D[nu].q"},
           {"q̄ D↔² q", "q.Dlr[mu].Dlr[mu].q"},
           {"q̄ D⁴ q", "q.D[mu].D[mu].D[nu].D[nu].q"},
           {"∂²(q̄ γ5 q)", "d[mu].d[mu].q.gamma[5].q"},
           {"∂²[(q̄ q)²]", "d[mu].d[mu].{q.q*q.q}"},
           {"tr(Fμν D² Fμν)", "tr(F[mu,nu].D[rho].D[rho].F[mu,nu])"},
           {"(q̄ D² q)²", "q.D[mu].D[mu].q*q.D[nu].D[nu].q"},
           {"q̄ γμ Dμ³ q", "q.gamma[mu].D[mu].D[mu].D[mu].q"},
           {"q̄ D2 q", "q.D[2].q"},
           {"q̄ γ₅ D₂ q", "q.gamma[5].D[2].q"},
           {"tr(M)^2*q.q", "tr(M)*tr(M)*q.q"},
           {"q̄ τ² M² q", "q.SU2[t2].M.M.q"}}) {
    EXPECT_EQ(read(typed), read(meant)) << typed;
  }
}

TEST_F(Powers, AnIndexTwiceInsideIsContractedInsideUnlessASumNamesIt) {
  const std::string scalar = "tr(F[mu,nu].F[mu,nu])";
  const std::string sharingIndices = scalar + "*" + scalar;
  for (const auto& [typed, meant] : std::vector<std::pair<std::string, std::string>>{
           {"(" + scalar + ")^2", scalar + "*tr(F[rho,sigma].F[rho,sigma])"},
           {"tr(Fμν Fμν)²", scalar + "*tr(F[rho,sigma].F[rho,sigma])"},
           {"sum(mu,nu) (" + scalar + ")^2", sharingIndices},
           {"Σμν tr(Fμν Fμν)²", sharingIndices},
           {"sum(mu) (" + scalar + ")^2", scalar + "*tr(F[mu,rho].F[mu,rho])"},
           {"(q.gamma[mu].q)^2", "q.gamma[mu].q*q.gamma[mu].q"},
           {"(q.gamma[mu].F[mu,nu].q)^2", "q.gamma[mu].F[mu,nu].q*q.gamma[rho].F[rho,nu].q"},
           {"Femμν²", "Fem[mu,nu]*Fem[mu,nu]"}}) {
    EXPECT_EQ(read(typed), read(meant)) << typed;
  }
}

TEST_F(Powers, WhatCouldMeanTwoThingsIsRefused) {
  for (const auto& each : std::vector<std::pair<std::string, std::string>>{
           {"q̄ γ² q", "a power or a component"},
           {"tr(F²)", "a power or a component"},
           {"q̄ F¹² q", "a power or a component"},
           {"q̄ D³ q", "odd power"},
           {"q.D^3.q", "odd power"},
           {"q̄ γ5 q\n  q̄ q", "another operator or another factor"},
           {"q.q^2", "a quark takes no power"},
           {"∂0(q̄ q)²", "the derivative of a power"},
           {"tr(DμFμν²)", "with or without the derivative"}}) {
    EXPECT_TRUE(holds(refusal([&] { read(each.first); }), {each.second})) << each.first;
  }
}

TEST_F(Powers, TheIndexFourIsExplained) {
  for (const char* text :
       {"q.gamma[4].q", "q.D[4].q", "q.F[1,4].q", "q.sigma[1,4].q", "q̄ γ4 q", "eps[1,2,3,4]*q.q"}) {
    EXPECT_TRUE(holds(refusal([&] { read(text); }), {"directions are 0 to 3, and time is 0"}))
        << text;
  }
}

} // namespace
} // namespace opbasis::test
