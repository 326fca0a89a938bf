#include "support/fixtures.hpp"

#include "notation/parser.hpp"
#include "notation/printer.hpp"

namespace opbasis::test {
namespace {

class Notation : public testing::Test {
protected:
  std::string canonical(const std::string& text) const {
    return operatorText(model_.alphabet, parseOperator(model_, text));
  }
  void expectSame(const std::string& a, const std::string& b) const {
    EXPECT_EQ(canonical(a), canonical(b));
  }

  Model model_ = compile("flavours: [u, d], blocks: [SU2, B, V]");
};

TEST_F(Notation, SortsTermsAndFactorsAndTakesOutTheFirstCoefficient) {
  EXPECT_EQ(
      canonical("3*<tr(M) u.Gamma[gx].u> - 2j*d[1].d[0]<u.u>"),
      "+3*{\n\t+1*<tr(M) u.Gamma[gx].SU2[id_].u>\n\t-2/3j*d[0].d[1]<u.Gamma[id_].SU2[id_].u>\n}");
}

TEST_F(Notation, AppliesProductRulesAndIndexSymmetries) {
  expectSame("u.Gamma[gw].Gamma[gx].Gamma[gy].Gamma[gz].u", "u.Gamma[g5].u");
  expectSame("u.Gamma[g5].Gamma[gw].u", "-u.Gamma[gw5].u");
  expectSame("u.SU2[t1].SU2[t2].u", "1j*u.SU2[t3].u");
  expectSame("u.B[1,0].F[3,2].u", "u.B[0,1].F[2,3].u");
  expectSame("tr(F[0,1].F[1,2].F[0,2])", "tr(F[0,2].F[0,1].F[1,2])");
  EXPECT_NE(canonical("u.V[0].V[1].u"), canonical("u.V[1].V[0].u"));
  for (const char* zero : {"u.B[2,2].u", "u.F[1,1].u", "u.dM.u", "u.u - u.u"}) {
    EXPECT_TRUE(parseOperator(model_, zero).isZero()) << zero;
  }
}

TEST_F(Notation, LabelsColourOnlyWhereOnePairIsNotEnough) {
  EXPECT_FALSE(holds(canonical("<u.Colour[x].u d.Colour[x].d>"), {"Colour["}));
  EXPECT_TRUE(holds(canonical("<u.Colour[x].Colour[y].u d.Colour[x].d d.Colour[y].d>"),
                    {"Colour[a]", "Colour[b]"}));
}

TEST_F(Notation, TellsTheFlavourDFromTheDerivative) {
  expectSame("d[0].d.Gamma[gw].d", "d[0]<d.Gamma[gw].d>");
}

TEST_F(Notation, MistakesPointAtTheirColumn) {
  const std::vector<std::pair<std::string, Texts>> cases{
      {"u.Gama[gx].u", {"'Gama'", "Gamma", "column 3"}},
      {"u.Gamma[gq].u", {"no index 'gq'", "column 9"}},
      {"u.D[4].u", {"no index '4'", "column 5"}},
      {"u.D.u", {"needs an index", "column 3"}},
      {"u.x", {"unknown flavour 'x'", "column 3"}},
      {"x.u", {"unknown flavour 'x'", "column 1"}},
      {"u.gamma[5]", {"has no quark", "column 1"}},
      {"M*u.u", {"can only stand inside", "column 1"}},
      {"u.(M + D[0].u", {"expected ')'", "column 14"}},
      {"u.Colour.u", {"exactly twice"}},
      {"<u.u", {"expected '>'", "column 5"}},
      {"u.u/0", {"denominator", "column 5"}},
      {"u.u/M", {"only a number", "column 5"}},
      {"tr(M)", {"needs a bilinear or a field strength"}},
      {"u.u d.d", {"expected + or -"}},
      {"", {"expected an operator"}}};
  for (const auto& each : cases) {
    EXPECT_TRUE(holds(refusal([&] { parseOperator(model_, each.first); }), each.second))
        << each.first;
  }
}

} // namespace
} // namespace opbasis::test
