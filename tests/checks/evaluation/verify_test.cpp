#include "support/fixtures.hpp"

#include "evaluation/evaluator.hpp"
#include "evaluation/verify.hpp"
#include "notation/parser.hpp"

namespace opbasis::test {
namespace {

class Verify : public testing::Test {
protected:
  /// The names of the checks that fail.
  Texts failures() const {
    Problem problem;
    problem.units = 6;
    Texts names;
    for (const Check& check : verifyBasis(model_, problem, readBack(model_, basis_), 7)) {
      if (!check.passed) {
        names.push_back(check.name);
      }
    }
    return names;
  }

  ResultOperator& last(Role role) {
    return *std::find_if(
        basis_.operators.rbegin(), basis_.operators.rend(), [&](const ResultOperator& op) {
          return op.role == role && std::count(op.text.begin(), op.text.end(), '<') > 1;
        });
  }

  Model model_ = compile(wilson);
  Result basis_ = basis(wilson, "dimension: 6");
};

TEST_F(Verify, PassesTheTrueBasis) {
  EXPECT_EQ(failures(), Texts{});
}

TEST_F(Verify, CatchesARemovedOperator) {
  basis_.operators.pop_back();
  EXPECT_EQ(failures(), Texts{"count"});
}

TEST_F(Verify, CatchesARepeatedOperator) {
  basis_.operators.back() = basis_.operators.end()[-2];
  EXPECT_EQ(failures(), Texts{"independence"});
}

TEST_F(Verify, CatchesADependenceThatTheTextDoesNotShow) {
  // Σ tr(F DDF) and Σ tr(DF DF) differ by a total derivative, and the basis spans both.
  const Result others = basis(wilson, "templates: [tr(F.D.DF), tr(F.F.F)], target: field");
  basis_.operators.push_back(others.operators.at(0));
  EXPECT_EQ(failures(), (Texts{"independence", "count"}));
}

/// Independence is first tried in two halves, with and without masses.
TEST(VerifyInHalves, DecidesAsTheWholeListDoes) {
  const Model model = compile(wilson);
  const auto independenceOf = [&](const Texts& operators) {
    ExplicitBasis list;
    for (const std::string& op : operators) {
      list.operators.push_back(parseOperator(model, op));
      list.roles.push_back(Role::Basis);
    }
    Problem problem;
    problem.units = 4;
    return verifyBasis(model, problem, list, 7).back().finding;
  };
  const std::string kinetic = "Psi.gamma[mu].D[mu].Psi";
  const std::string mass = "Psi.M.Psi";
  const std::string third = "operator 2 is a combination of earlier ones";
  EXPECT_EQ(independenceOf({kinetic, mass}), "the rank is 2 off shell, for 2 operators");
  EXPECT_EQ(independenceOf({kinetic, "Psi.D0.Psi"}), "the rank is 2 off shell, for 2 operators");
  EXPECT_EQ(independenceOf({kinetic, "Psi.D0.Psi", "tr(M)*Psi.Psi"}),
            "the rank is 3 off shell, for 3 operators");
  EXPECT_EQ(independenceOf({kinetic, mass, "2*" + mass}), third);
  EXPECT_EQ(independenceOf({kinetic, mass, "Psi.D0.Psi"}), third);
}

TEST_F(Verify, CatchesAWrongSign) {
  std::string& text = last(Role::Basis).text;
  char& sign = text[text.rfind('\t') + 1];
  sign = sign == '+' ? '-' : '+';
  EXPECT_EQ(failures(), Texts{"symmetry"});
}

TEST_F(Verify, CatchesExchangedRoles) {
  std::swap(last(Role::Basis).role, last(Role::Eom).role);
  EXPECT_EQ(failures(), Texts{"equations of motion"});
}

TEST(Evaluator, KnowsTheColourAlgebraAndFierz) {
  const Model model = compile("flavours: [u], identities: [colour, flavour]");
  for (const char* zero :
       {"u.Colour.Colour.u + 4/3*u.u", "tr(F[0,1].Colour)*u.Colour.u + 1/2*u.F[0,1].u",
        "u.gamma[0].DF[0].u - u.gamma[0].D[nu].F[nu,0].u + (u.gamma[0].Colour.u)^2",
        "Σμ (ū γμ Tᵃ u)² + Σμ (ū γμγ5 Tᵃ u)² + 1/3 Σμ (ū γμ u)² + 1/3 Σμ (ū γμγ5 u)²"}) {
    const Operator op = parseOperator(model, zero);
    bool termsAreSeen = false;
    for (int pairs = 0; pairs <= 2; ++pairs) {
      const auto fields = evaluation::randomBackground(model, 6, pairs, 3);
      evaluation::Evaluator evaluate(*fields);
      EXPECT_TRUE(evaluate(op).isZero()) << zero;
      termsAreSeen = termsAreSeen || !evaluate(Operator(op.begin()->first)).isZero();
    }
    EXPECT_TRUE(termsAreSeen) << zero;
  }
}

} // namespace
} // namespace opbasis::test
