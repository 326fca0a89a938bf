#include "support/fixtures.hpp"

#include "evaluation/evaluator.hpp"
#include "notation/parser.hpp"
#include "questions/stored_basis.hpp"
#include "results/details.hpp"

#include <nlohmann/json.hpp>

namespace opbasis::test {
namespace {

using nlohmann::json;

StoredBasis stored(const std::string& model, int dimension) {
  return StoredBasis(
      runWhole(model, "basis: {dimension: " + std::to_string(dimension) + "}").at(0));
}

/// Whether the operator and its reduction take the same values on explicit fields.
bool confirmedByEvaluation(StoredBasis& basis, const std::string& text) {
  Operator rest = parseOperator(basis.model(), text);
  const Operator original = rest;
  for (const auto& [position, coefficient] : basis.reduce(rest)) {
    rest.add(parseOperator(basis.model(), basis.result().operators[position].text), -coefficient);
  }
  bool seen = false;
  for (int pairs = 0; pairs <= basis.model().alphabet.flavourCount() * 2; ++pairs) {
    const auto fields =
        evaluation::randomBackground(basis.model(), basis.problem().units, pairs, 5);
    evaluation::Evaluator evaluate(*fields);
    seen = seen || !evaluate(original).isZero();
    if (!evaluate(rest).isZero()) {
      return false;
    }
  }
  return seen && !rest.isZero();
}

const std::string cubeOfF = "tr(F[mu,nu].F[nu,rho].F[rho,mu])";

TEST(Reduce, TheCubeOfTheFieldStrength) {
  StoredBasis gauge = stored(hypercubic, 6);
  EXPECT_TRUE(confirmedByEvaluation(gauge, cubeOfF));
  // On shell, tr FFF = ±¼ Σ tr(DμFνρ DμFνρ), which is 2 × ([4] + [5]).
  const Coefficients c = gauge.reduce(parseOperator(gauge.model(), cubeOfF));
  EXPECT_EQ(c.at(4), c.at(5));
  EXPECT_EQ(c.at(4) * c.at(4), Rational(1, 4));
}

TEST(Reduce, WithQuarksAndAtDimension8) {
  StoredBasis six = stored(wilson, 6);
  EXPECT_TRUE(confirmedByEvaluation(six, cubeOfF));
  EXPECT_TRUE(confirmedByEvaluation(six, "Psi.gamma[mu].Dlr[nu].Dlr[mu].Dlr[nu].Psi"));
  StoredBasis eight = stored(hypercubic + ", identities: [colour]", 8);
  EXPECT_TRUE(confirmedByEvaluation(eight,
                                    "tr(F[mu,nu].F[mu,nu].F[rho,sigma].F[rho,sigma]) + "
                                    "tr(D[mu].D[nu].F[rho,sigma].D[nu].D[mu].F[rho,sigma])"));
}

class Questions : public testing::Test {
protected:
  Questions() { scratch_.host("\"$CONFIGS/wilson.yaml\""); }
  Scratch scratch_;
};

TEST_F(Questions, ReducePrintsExactCoefficientsByRole) {
  EXPECT_EQ(
      json::parse(
          scratch_.host("reduce wilson:5 '-1/4*Psi.sigma[mu,nu].F[mu,nu].Psi' --format json").out),
      json::parse(R"({"coefficients": [{"index": 10, "value": "-1/2j", "role": "basis"}]})"));
  const Outcome outcome = scratch_.host("reduce wilson:5 'Psi.Dl[mu].D[mu].Psi'");
  EXPECT_TRUE(
      holds(outcome.out, {"On the basis:\n", "× [10]", "σμν Fμν",
                          "Vanishing by the equations of motion:\n", "Total derivatives:\n"}));
}

TEST_F(Questions, ReduceRefusesWhatDoesNotBelong) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"'Psi.M.Psi'", "dimension 4, not 5"},
      {"'Psi.M.M.gamma[5].Psi'", "sign + under P[0]"},
      {"'Psi.M.gamma[mu].D[mu].Psi + Psi.gamma[0].M.M.Psi'", "sign + under P[0]"},
      {"'Psi.Gamma[gwx].F[0,1].Psi'", "under H4[1]"},
      {"missing.txt", "no file, and no operator"}};
  for (const auto& [op, cause] : cases) {
    const Outcome outcome = scratch_.host("reduce wilson:5 " + op);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_TRUE(holds(outcome.err, {cause}));
  }
  EXPECT_EQ(scratch_.host("reduce wilson:5 'Psi.D[mu].D[mu].Psi' --symmetrise").status, 0);
  // Even under C only by the product rule.
  EXPECT_EQ(scratch_.host("reduce wilson:4 'Psi.gamma[mu].D[mu].Psi - 1/2*d[mu].Psi.gamma[mu].Psi'")
                .status,
            0);
}

TEST_F(Questions, APublishedListIsAudited) {
  scratch_.write("list.txt", "Psi.gamma[mu].Dlr[mu].Psi\nPsi.M.Psi\ntr(F[mu,nu].F[mu,nu])\n");
  const json incomplete = json::parse(scratch_.host("reduce wilson:4 list.txt --format json").out);
  EXPECT_EQ(incomplete["is_basis"], false);
  EXPECT_EQ(incomplete["missing"], json::array({2}));
  EXPECT_EQ(incomplete["relations"],
            json::parse(R"([[{"index": 0, "value": "1/2"}, {"index": 1, "value": "1"}]])"));

  scratch_.write("list.txt",
                 "Psi.gamma[mu].Dlr[mu].Psi\ntr(M)*Psi.Psi + Psi.M.Psi\ntr(F[mu,nu].F[mu,nu])\n");
  EXPECT_TRUE(holds(scratch_.host("reduce wilson:4 list.txt").out,
                    {"O1 = -2*[1]", "They are a basis.", "[1] = -1/2*O1\n", "[2] = 1/2*O1 + O2\n",
                     "[3] = 1/2*O3\n"}));
}

TEST(Prefer, KeepsTheUsersOperatorsFirstAndExplainsRedundantOnes) {
  const Result result = basis(hypercubic, "dimension: 6, prefer: ['" + cubeOfF +
                                              "', 'tr(D[mu].F[nu,rho].D[mu].F[nu,rho])']");
  EXPECT_TRUE(result.certified);
  EXPECT_EQ(templatesOf(result), (Texts{"tr(F.F.F)", "tr(D.F.D.F)"}));
  EXPECT_EQ(result.operators[4].note, "preferred 1");
  EXPECT_TRUE(
      holds(detailsOf(result).remarks.at(0), {"preferred operator 2 is redundant", "4*[4]"}));
  EXPECT_TRUE(holds(refusal([] { basis(hypercubic, "dimension: 4, prefer: 'tr(F[0,1].F[2,3])'"); }),
                    {"operator 1", "P[0]"}));
}

} // namespace
} // namespace opbasis::test
