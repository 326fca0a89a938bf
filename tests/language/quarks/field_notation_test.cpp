#include "support/quarks.hpp"

#include <opbasis/linear_combination.hpp>

namespace opbasis::test {
namespace {

class FieldNotation : public testing::Test {
protected:
  std::vector<LinearCombination> readAll(const std::string& text) const {
    return LinearCombination::read(protons_, text);
  }
  LinearCombination read(const std::string& text) const { return readAll(text).at(0); }

  Record protons_ = wholeBasis(lightQuarks, localProtons);
};

TEST_F(FieldNotation, ReadsANucleonAsPapersWriteIt) {
  const LinearCombination nucleon(protons_, 0);
  for (const char* text :
       {"εabc (uᵀCγ5d) u", "εabc (uᵀ Cγ5 d) u₁", "ε_{abc} (u^{aT} C γ_5 d^b) u^c",
        R"(\epsilon^{abc} \left(u_a^T C \gamma_5 d_b\right) u_c)",
        R"(\varepsilon_{abc}\, u^c_\alpha\, (u^{a\,T} C\gamma_5 d^b))", "−εabc (dᵀ Cγ5 u) u",
        R"(\epsilon_{abc} (u^{aT}(x) C\gamma^5 d^b(x)) u^c(x))", "εabc (uᵀ Cγ⁰γ0⁵ d) u",
        "−εabc (uᵀ C⁻¹γ⁵ d) u", "eps[a,b,c] u[a].C.Gamma[g5].d[b] u[c,1]"}) {
    EXPECT_TRUE(read(text) == nucleon) << text;
  }
}

TEST_F(FieldNotation, AnOpenIndexGivesEachComponent) {
  const std::vector<LinearCombination> spinor = readAll("εabc (uᵀ Cγ5 d) u");
  ASSERT_EQ(spinor.size(), 4U);
  EXPECT_EQ(spinor[2].formula(), "εabc (uᵀ Cγ5 d) u₃");
  EXPECT_EQ(spinor[2].dimension(), Rational(9, 2));
  EXPECT_EQ(readAll("εabc (uᵀ Cγμ u) u").size(), 16U);
  // The upper components are even under parity, and γ5 exchanges them with the lower ones.
  EXPECT_TRUE(read("εabc (uᵀ Cγ5 d) γ0 u") == spinor[0]);
  EXPECT_TRUE(read("εabc (uᵀ Cγ5 d) γ5 u") == spinor[2]);
}

TEST_F(FieldNotation, KnowsTheProductRuleAndTheCommutator) {
  EXPECT_TRUE(read("∂1[εabc (uᵀ Cγ5 d) s]") ==
              read("εabc ((D1 u)ᵀ Cγ5 d) s + εabc (uᵀ Cγ5 D1 d) s + εabc (uᵀ Cγ5 d) D1 s"));
  EXPECT_TRUE(read("εabc (uᵀ Cγ5 d) D1 D2 s − εabc (uᵀ Cγ5 d) D2 D1 s") ==
              read("εabc (uᵀ Cγ5 d) F12 s"));
  // ε is invariant, so a traceless matrix on each quark in turn adds up to zero.
  EXPECT_TRUE(
      read("εabc ((F12 u)ᵀ Cγ5 d) s + εabc (uᵀ Cγ5 F12 d) s + εabc (uᵀ Cγ5 d) F12 s").vanishes());
}

TEST_F(FieldNotation, KnowsTheAbbreviationsOfPapers) {
  EXPECT_TRUE(read("εabc (uᵀ Cγ5 d) F̃01 s") == read("εabc (uᵀ Cγ5 d) G23 s"));
  EXPECT_TRUE(read("εabc (uᵀ Cγ5 d) [D1, D2] s") == read("εabc (uᵀ Cγ5 d) F12 s"));
  EXPECT_TRUE(read("εabc (uᵀ C {γ1, γ1} d) s") == read("2 εabc (uᵀ C d) s"));
  // The projector on spin 3/2.
  EXPECT_FALSE(read("(δij − 1/3 γiγj) εabc (uᵀ Cγj u) u").vanishes());
  EXPECT_TRUE(read("γi (δij − 1/3 γiγj) εabc (uᵀ Cγj u) u").vanishes());
}

TEST_F(FieldNotation, AnAntiquarkCanCarryTheSpin) {
  const std::string diquarks = "εabc εdef εcfg (u_aᵀ Cγ5 d_b) (u_dᵀ C d_e) ";
  const std::vector<LinearCombination> pentaquark = readAll(diquarks + "C s̄_gᵀ");
  ASSERT_EQ(pentaquark.size(), 4U);
  EXPECT_FALSE(pentaquark[0].vanishes());
  // C = γ0γ2 has the entry −1 in its first row and last column.
  EXPECT_TRUE(pentaquark[0] == read("−" + diquarks + "s̄_{g4}"));
}

TEST_F(FieldNotation, MultipliesAtOnePoint) {
  const LinearCombination nucleon(protons_, 0);
  EXPECT_TRUE(nucleon * read("d̄ γ5 u") == read("εabc (uᵀ Cγ5 d) u₁ (d̄ γ5 u)"));
  EXPECT_TRUE((nucleon * nucleon).vanishes());
}

TEST_F(FieldNotation, SaysWhatIsWrong) {
  for (const auto& [text, cause] :
       {std::pair{"(uᵀ Cγ5 d)", "colour"},
        {"εabc (uᵀ Cγ5 d)", "colour"},
        {"εabc (uᵀ Cγ5 x) u", "flavours are u, d, s"},
        {"εabc (uᵀ Cγ5 d u", ")"},
        {"εabc F12 (uᵀ Cγ5 d) u", "on one quark of the bracket or on each"},
        {"εabc (uᵀ Cγ5 d) [D1, F12] u", "write it out"},
        {"εabc (uᵀ Cγ5 d) u₅", "1 to 4"}}) {
    EXPECT_TRUE(holds(refusal([&, typed = text] { read(typed); }), {cause})) << text;
  }
}

TEST(FieldRoundTrip, SlowEveryNotationReadsBack) {
  const std::string twoDerivatives = "quarks: [u, u, d], dimension: 13/2, irrep: G2+";
  for (const auto& [model, arguments] :
       {std::pair{lightQuarks, twoDerivatives},
        {lightQuarks, "quarks: [u, d, s], dimension: 11/2, irrep: G1+, isospin: 1, target: field"},
        {threeFlavours("{chiral: [u, d, s]}"),
         "quarks: [u, u, d], flavour_irrep: [8, 1], irrep: tau_1^(4), dimension: 11/2"},
        {withStaticQuark, "flavour_change: [l, h], dimension: 6, target: field"}}) {
    Basis list(wholeBasis(model, arguments));
    for (std::size_t k = 0; k < list.record().result().operators.size(); ++k) {
      const LinearCombination op(list.record(), k);
      for (const std::string& text : {op.text(), op.formula(), op.latex()}) {
        EXPECT_EQ(list.reduce(text), (Coefficients{{k, 1}})) << text;
      }
    }
  }
}

} // namespace
} // namespace opbasis::test
