// The library as a program sees it: through the public headers alone.

#include "support/fixtures.hpp"

#include <opbasis/basis.hpp>
#include <opbasis/catalogue.hpp>
#include <opbasis/installation.hpp>

#include <sstream>

namespace opbasis::test {
namespace {

class Library : public testing::Test {
protected:
  Library() {
    RunOptions options = testOptions();
    options.catalogue = scratch_ / "opbasis.db";
    runText(configuration(wilson, "basis: {dimension: [4, 5], as: massive}, "
                                  "count: {dimension: 6, as: sizes}"),
            options);
    runText(configuration(wilson + ", masses: none", "basis: {dimension: 5, as: massless}"),
            options);
  }

  Scratch scratch_;
  Catalogue catalogue_{scratch_ / "opbasis.db"};
};

TEST_F(Library, ARecordKnowsWhereItCameFrom) {
  const Record record = catalogue_.get("massive:4");
  EXPECT_EQ(record.title(), "massive, dimension 4, action");
  EXPECT_EQ(record.formula(1), "Ψ̄ M Ψ");
  EXPECT_TRUE(holds(record.configuration(), {"as: massive"}));
  EXPECT_EQ(record.programVersion(), version());
  EXPECT_EQ(record.plugins().at(0).first, "wilson");
  EXPECT_FALSE(record.assumptions().empty());
  EXPECT_TRUE(holds(refusal([&] { record.formula(4); }), {"no operator at position 4"}));
}

TEST_F(Library, ListsSearchesAndRemoves) {
  EXPECT_EQ(catalogue_.list().size(), 4U);
  EXPECT_EQ(catalogue_.list({.name = "mass*", .dimensions = {5}}).size(), 2U);
  EXPECT_EQ(catalogue_.list({.target = "Action"}).size(), 4U);
  EXPECT_TRUE(holds(refusal([&] { catalogue_.list({.target = "actoin"}); }), {"'action'?"}));
  EXPECT_EQ(catalogue_.list({.step = "count"}).at(0).result().size, 24);

  const std::vector<Match> matches = catalogue_.searchOperator("3*Psi.M.Psi");
  ASSERT_EQ(matches.size(), 1U);
  EXPECT_EQ(matches[0].record.title(), "massive, dimension 4, action");
  EXPECT_EQ(matches[0].positions, std::vector<std::size_t>{1});
  EXPECT_EQ(matches[0].record.remarks(), Texts{"Found at [1] basis"});
  EXPECT_EQ(catalogue_.searchTemplate("Psi.Gamma.F.Psi").size(), 2U);

  EXPECT_EQ(catalogue_.remove({"sizes"}).begin()->second, "sizes (count), dimension 6, action");
  EXPECT_EQ(catalogue_.list().size(), 3U);
}

TEST_F(Library, ReducesByTheEquationOfMotion) {
  Basis basis(catalogue_.get("massive:4"));
  // On shell, Ψ̄ γμ (Dμ − D←μ) Ψ = −2 Ψ̄ M Ψ.
  EXPECT_EQ(basis.reduce("Psi.gamma[mu].Dlr[mu].Psi").at(1), Number(-2));

  const Reduction reduction =
      basis.reduceAll({{"Psi.M.Psi"}, {"", scratch_.write("list", "tr(M)*Psi.Psi\n")}});
  EXPECT_EQ(reduction.operators, (std::vector<Coefficients>{{{1, 1}}, {{2, 1}}}));
  EXPECT_EQ(reduction.audit.value().missing, std::vector<std::size_t>{3});

  EXPECT_THROW(basis.reduce("Psi.Gama.Psi"), UnreadableOperator);
  EXPECT_TRUE(holds(refusal([&] { basis.reduce("Psi.Psi"); }), {"dimension 3, not 4"}));
  EXPECT_TRUE(holds(refusal([&] { basis.reduceAll({{"Psi.M.Psi", "list"}}); }), {"either"}));
}

TEST_F(Library, ComparesAndVerifies) {
  Basis massive(catalogue_.get("massive:5"));
  Basis massless(catalogue_.get("massless"));
  const Comparison comparison = massive.compare(massless);
  EXPECT_EQ(comparison.onlyInFirst.size(), 5U);
  EXPECT_EQ(comparison.onlyInSecond.size(), 0U);

  const std::vector<Check> checks = verify(massive.record());
  EXPECT_GE(checks.size(), 3U);
  EXPECT_TRUE(allPassed(checks));
  EXPECT_FALSE(allPassed({}));
}

TEST_F(Library, RefusesQuestionsToWhatIsNoWholeBasis) {
  const Record whole = catalogue_.get("massive:5");
  for (const Record& part :
       {catalogue_.summary("massive:5"), catalogue_.list().at(1), Record(whole.result())}) {
    EXPECT_TRUE(holds(refusal([&] { const Basis basis(part); }), {"Catalogue::get"}));
    EXPECT_TRUE(holds(refusal([&] { verify(part); }), {"Catalogue::get"}));
  }
  const Record summary = catalogue_.summary("massive:5");
  std::ostringstream out;
  EXPECT_TRUE(holds(refusal([&] { summary.formula(0); }), {"summary"}));
  EXPECT_TRUE(holds(refusal([&] { writeRecords(out, {summary}, "json"); }), {"summary"}));
  EXPECT_EQ(out.str(), "");
  EXPECT_TRUE(holds(refusal([&] { const Basis basis(catalogue_.get("sizes")); }), {"step count"}));
}

TEST_F(Library, PrintsAnAnswerOnlyWithTheRecordsThatItCameFrom) {
  Basis massive(catalogue_.get("massive:5"));
  Basis massless(catalogue_.get("massless"));
  const Reduction reduction = massless.reduceAll({{"Psi.sigma[mu,nu].F[mu,nu].Psi"}});
  const Comparison comparison = massive.compare(massless);
  std::ostringstream out;
  EXPECT_TRUE(holds(refusal([&] { writeReduction(out, massive.record(), reduction); }),
                    {"not about", "massive"}));
  EXPECT_TRUE(
      holds(refusal([&] { writeComparison(out, massless.record(), massive.record(), comparison); }),
            {"not about"}));
  EXPECT_EQ(out.str(), "");
}

TEST_F(Library, ALoopOverATemporaryRecordIsSafe) {
  Texts templates;
  for (const ResultOperator& op : catalogue_.get("massive:4").result().operators) {
    templates.push_back(op.templateText);
  }
  EXPECT_EQ(templates.at(3), "tr(F.F)");
  for (const std::string& assumption : catalogue_.get("massive:4").assumptions()) {
    EXPECT_TRUE(assumption.ends_with('.')) << assumption;
  }
}

TEST_F(Library, APipelineCanRunJustToRecord) {
  RunOptions options = testOptions();
  options.catalogue = scratch_ / "opbasis.db";
  Pipeline::fromText(configuration(wilson, "basis: {dimension: 3, as: three}"), options)
      .run({}, {});
  EXPECT_EQ(catalogue_.get("three").result().size, 1);
}

TEST(ExactNumbers, AreNotMadeByRoundingAFloatingPointNumber) {
  EXPECT_EQ(Number(-2.0), Number(-2));
  for (const double value : {0.5, 1e30, std::numeric_limits<double>::quiet_NaN()}) {
    EXPECT_TRUE(holds(refusal([&] { Number(-2) * value; }), {"Rational(1, 2)"}));
    EXPECT_TRUE(holds(refusal([&] { RunOptions().dimensions.emplace_back(value); }), {"fraction"}));
  }
}

TEST_F(Library, PrintsWhatTheCommandLinePrints) {
  const Record record = catalogue_.get("massive:5");
  for (const std::string& format : formatNames()) {
    std::ostringstream fromRecord;
    std::ostringstream fromResult;
    writeRecords(fromRecord, {record}, format);
    writeResults(fromResult, {record.result()}, format);
    EXPECT_EQ(fromRecord.str(), scratch_.host("show massive:5 --format " + format).out) << format;
    EXPECT_EQ(fromResult.str(), fromRecord.str()) << format;
  }
}

TEST(Installation, ListsAndDescribesThePlugins) {
  EXPECT_TRUE(holds(describePlugin(availablePlugins().at("staggered")), {"Shift[0..3]", "Taste"}));
  EXPECT_TRUE(pluginProject("mine").contains("mine.cpp"));
}

} // namespace
} // namespace opbasis::test
