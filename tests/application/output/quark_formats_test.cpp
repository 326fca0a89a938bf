// Baryons, static quarks and hadrons in every format, and from the catalogue.

#include "support/quarks.hpp"
#include "support/tools.hpp"

#include <sstream>

namespace opbasis::test {
namespace {

class QuarkFormats : public testing::Test {
protected:
  QuarkFormats() {
    scratch_.write("c.yaml",
                   "plugins: [mesons]\nmodel: {" + lightQuarks + "}\nmodels: {heavy: {" +
                       withStaticQuark + "}}\npipeline:\n- basis: {as: P, " + localProtons +
                       "}\n- basis: {as: A, model: heavy, flavour_change: [l, h], dimension: 4}\n"
                       "- hadrons: {as: NN, particles: [N, N], isospin: 1}\n");
    scratch_.printed("c.yaml");
  }

  std::string shown(const std::string& format) const {
    return scratch_.printed("show P A NN --format " + format);
  }

  Scratch scratch_;
};

TEST_F(QuarkFormats, EachHasTheOperators) {
  EXPECT_TRUE(
      holds(shown("readable"), {"εabc (uᵀ Cγ5 d) u₁", "N[1/2]₁(0,0,0) N[1/2]₂(0,0,0)",
                                "N[−1/2]₂ = εabc (uᵀ Cγ5 d) d₂", "γ0 is diag(1, 1, −1, −1)"}));
  EXPECT_TRUE(holds(shown("text"), {"+1*<eps[a,b,c] u[a].C.Gamma[g5].d[b] u[c,1]>",
                                    "+1*<N[1/2,1].p[0,0,0] N[1/2,2].p[0,0,0]>"}));
  EXPECT_TRUE(holds(shown("latex"), {R"(\epsilon _{abc}\,(u^{T}\,C\gamma _{5}\,d)\,u_{1})"}));
  EXPECT_TRUE(holds(shown("html"), {"data-fields=\"three-quark\"", "h (static)", "The particles"}));
  EXPECT_TRUE(holds(shown("mathematica"), {"Diquark[", "Spinor[", "]**Hadron["}));
  EXPECT_TRUE(
      holds(shown("json"), {R"("quarks":["u","u","d"])", R"("norm_squared":"1")",
                            R"({"coefficient":"1","real":1.0,"imaginary":0.0,"factors":[)"
                            R"({"particle":"N","momentum":[0,0,0],"isospin_z":"1/2","row":1},)"}));
}

TEST_F(QuarkFormats, ARunAndTheCatalogueAgree) {
  for (const std::string format : {"readable", "form", "latex-fragment"}) {
    EXPECT_EQ(scratch_.printed("c.yaml --fresh --format " + format), shown(format));
  }
  for (const std::string name : {"P", "A", "NN"}) {
    EXPECT_TRUE(holds(scratch_.printed("verify " + name), {"\nverified"}));
  }
}

TEST_F(QuarkFormats, SearchFindsAnOperatorInAnyFormAndATemplate) {
  EXPECT_TRUE(
      holds(scratch_.printed("search --operator '3 εabc (dᵀ Cγ5 u) u'"), {"Found at [0] basis"}));
  EXPECT_TRUE(holds(scratch_.printed("search --template 'eps[a,b,c] u[a].C.Gamma.d[b] u[c]'"),
                    {"[3] basis"}));
}

TEST(QuarkResults, ArePrintedFromTheirTextAlone) {
  const std::vector<Record> whole{wholeBasis(lightQuarks, localProtons + ", isospin: 1/2"),
                                  hadronsWith("particles: [N, pi], momenta: [[0,0,1], [0,-1,0]]")};
  std::ostringstream fromTerms;
  std::ostringstream fromText;
  writeRecords(fromTerms, whole, "index");
  writeRecords(fromText, {Record(whole[0].result()), Record(whole[1].result())}, "index");
  EXPECT_EQ(fromText.str(), fromTerms.str());
}

TEST_F(QuarkFormats, SlowFormRunsAndKeepsTheOrderOfFermions) {
  NEEDS_TOOLS("form");
  scratch_.write("all.frm", shown("form"));
  const Outcome outcome = scratch_.shell("set -o pipefail; form -q all.frm | tr -d ' \\n'");
  ASSERT_EQ(outcome.status, 0) << outcome.out;
  EXPECT_TRUE(
      holds(outcome.out, {"Spinor(Quark(u,c,1))", "Diquark(Quark(u,a),C,Gamma(g5),Quark(d,b))",
                          "Hadron(N(1/2,1),p(0,0,0))*Hadron(N(1/2,2),p(0,0,0))"}));
}

} // namespace
} // namespace opbasis::test
