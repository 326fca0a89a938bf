#include "support/fixtures.hpp"

#include "evaluation/evaluator.hpp"
#include "model/projection.hpp"
#include "notation/parser.hpp"
#include "notation/printer.hpp"
#include "reduction/operator_span.hpp"
#include "results/details.hpp"
#include "support/random_model.hpp"
#include "support/text.hpp"

#include <regex>

namespace opbasis::test {
namespace {

class RandomModel : public testing::TestWithParam<int> {
protected:
  RandomProblem draw(int offset, int mostOperators) {
    return last_ = randomProblem(GetParam() + offset, mostOperators);
  }

  void TearDown() override { EXPECT_FALSE(HasFailure()) << last_.model << "\n" << last_.arguments; }

private:
  RandomProblem last_;
};

TEST_P(RandomModel, OperatorsHaveTheirSignsAndSurviveTheNotation) {
  const RandomProblem problem = draw(0, 150);
  const Model model = compile(problem.model);
  for (const ResultOperator& found : basis(problem.model, problem.arguments).operators) {
    const Operator op = parseOperator(model, found.text);
    ASSERT_FALSE(op.isZero());
    ASSERT_EQ(brokenGenerator(model, op), nullptr) << found.text;
    ASSERT_EQ(operatorText(model.alphabet, op), found.text);
    ASSERT_EQ(templateText(model.alphabet, parseTemplate(model, found.templateText)),
              found.templateText);
  }
}

TEST_P(RandomModel, SizeDependsOnNeitherOrderNorArithmetic) {
  const RandomProblem problem = draw(100, 150);
  const Result expected = basis(problem.model, problem.arguments);
  for (const char* order : {"field", "[-eom, -masses, -bilinears, field_strengths]",
                            "[D, -total_derivative, -field_strengths]"}) {
    const Result other =
        basis(problem.model, problem.arguments + ", certify: false, order: " + order);
    EXPECT_EQ(other.size, expected.size) << order;
    EXPECT_EQ(other.offShellSize, expected.offShellSize) << order;
  }
  EXPECT_EQ(
      basis(problem.model, problem.arguments + ", arithmetic: exact, shortcuts: false").operators,
      expected.operators);
  EXPECT_EQ(basis(problem.model, problem.arguments + ", factor_derivatives: true").size,
            expected.size);
}

TEST_P(RandomModel, SlowConstructionCountAndEvaluationAgree) {
  for (const int offset : {200, 300, 400}) {
    const RandomProblem problem = draw(offset, 300);
    EXPECT_TRUE(
        allThreeLegsAgree(configuration(problem.model, "basis: {" + problem.arguments + "}")));
  }
}

/// Every candidate that the construction drops is, on explicit fields, the combination that it
/// claims.
TEST_P(RandomModel, SlowEveryRelationHoldsOnExplicitFields) {
  RandomProblem problem = draw(600, 100);
  // Relations depend on Nc, and without its identities the fields have as many colours as it takes.
  problem.model = replaced(replaced(problem.model, "identities: []", "identities: [colour]"),
                           "[flavour]", "[colour, flavour]");
  const Model model = compile(problem.model);
  const std::vector<Result> results =
      run(problem.model,
          "basis: {" + problem.arguments + "}, overcomplete: {" + problem.arguments + "}");
  std::vector<Operator> kept;
  OperatorSpan span(model);
  for (const ResultOperator& op : results[0].operators) {
    ASSERT_TRUE(span.add(kept.emplace_back(parseOperator(model, op.text))));
  }
  std::vector<Operator> zeros;
  for (std::size_t k = 0; k < results[1].operators.size();
       k += 1 + results[1].operators.size() / 100) {
    Operator& zero = zeros.emplace_back(parseOperator(model, results[1].operators[k].text));
    const Coefficients coefficients = span.coefficients(zero).value();
    for (const auto& [position, coefficient] : coefficients) {
      zero.add(kept[position], -coefficient);
    }
  }
  const int units = model.alphabet.toUnits(*results[0].dimension).value();
  for (int pairs = 0; pairs <= (model.alphabet.flavours().empty() ? 0 : 2); ++pairs) {
    const auto fields = evaluation::randomBackground(model, units, pairs, 9);
    evaluation::Evaluator evaluate(*fields);
    for (const Operator& zero : zeros) {
      ASSERT_TRUE(evaluate(zero).isZero()) << operatorText(model.alphabet, zero);
    }
  }
}

/// A change that refused more models would otherwise leave these tests passing on fewer kinds.
TEST(RandomModels, SlowReportHowManyTheyRefuse) {
  constexpr int accepted = 130;
  std::map<std::string, int> refused;
  for (int seed = 0; seed < accepted; ++seed) {
    for (const auto& [cause, count] : randomProblem(seed, 300).refused) {
      refused[cause] += count;
    }
  }
  std::cout << "On the way to " << accepted << " random models, these were refused:\n";
  for (const auto& [cause, count] : refused) {
    std::cout << "  " << count << ": " << cause << '\n';
    RecordProperty(replaced(cause, " ", "_"), count);
  }
  EXPECT_LT(refused["no count"], accepted / 5);
}

/// Flavour identities and colour identities give the number that the warning names.
TEST_P(RandomModel, SlowAWarningGivesTheTrueSize) {
  const RandomProblem problem = draw(800, 150);
  const Result listed = basis(problem.model, problem.arguments);
  const std::string all = std::regex_replace(
      problem.model, std::regex("identities: \\[[a-z, ]*\\]"), "identities: [colour, flavour]");
  Result actual = listed;
  const bool possible = refusal([&] { actual = basis(all, problem.arguments); }) == "accepted";
  const std::string warnings = join(detailsOf(listed).warnings, "\n");
  if (possible && actual.size < listed.size) {
    EXPECT_TRUE(holds(warnings, {"only " + std::to_string(actual.size) + " of these"}));
  } else {
    EXPECT_EQ(bool{holds(warnings, {", only "})}, actual.offShellSize < listed.offShellSize)
        << warnings;
  }
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomModel, testing::Range(0, 39));

} // namespace
} // namespace opbasis::test
