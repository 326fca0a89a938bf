// What a program that embeds the library needs, as the Python package does: operators as values,
// plugins of its own, and a way to stop.

#include "support/fixtures.hpp"

#include <opbasis/basis.hpp>
#include <opbasis/plugin.hpp>
#include <opbasis/stop.hpp>

namespace opbasis::test {
namespace {

LinearCombination typedIn(const Record& record, const std::string& text) {
  return LinearCombination::read(record, text).at(0);
}

TEST(LinearCombinations, AreEqualByAnIdentityButNotOnShell) {
  const Record record = runWhole(wilson, "basis: {dimension: 4}").at(0);
  const LinearCombination kinetic = typedIn(record, "Psi.gamma[mu].D[mu].Psi");
  const LinearCombination mass = typedIn(record, "Psi.M.Psi");
  EXPECT_TRUE(kinetic + mass == typedIn(record, "Psi.D0.Psi"));
  EXPECT_FALSE((kinetic + mass).vanishes());
  EXPECT_EQ((mass - mass).formula(), "0");
  EXPECT_EQ((mass * mass).dimension(), Rational(8));

  const Reduction reduction =
      Basis(record).reduceGiven({Number(Rational(1, 2)) * mass, OperatorInput{"Psi.M.Psi"}});
  EXPECT_EQ(reduction.operators.at(0), (Coefficients{{1, Rational(1, 2)}}));
  EXPECT_EQ(reduction.audit.value().relations.size(), 1U);
}

TEST(LinearCombinations, NameTheirColourPairsAndTheRangeOfATrace) {
  const Record record = runWhole(threeFlavours(), "basis: {dimension: 3}").at(0);
  const TermData term = typedIn(record, "m[s]*u.Colour.d*d.Colour.u").terms().at(0);
  Texts withIndices;
  for (const std::vector<TermLetter>& factor : term.factors) {
    for (const TermLetter& letter : factor) {
      if (letter.name == "Colour" || letter.name == "tr") {
        withIndices.push_back(letter.name + " " + letter.indices.at(0));
      }
    }
  }
  EXPECT_EQ(withIndices, (Texts{"Colour a", "Colour a", "tr s"}));
}

TEST(OwnPlugins, TakeThePlaceOfAFileOrGoToEveryModel) {
  const auto mirrors = [](Registry& registry) { registry.add(Moves::reflections("Mirror")); };
  const std::string rest = "model: {flavours: [u], symmetries: {Mirror: ++++}}\n"
                           "pipeline: [basis: {dimension: 3}]";
  for (const std::string& yaml : {"plugins: [wilson, wilson]\n" + rest, rest}) {
    const Record record = Pipeline::fromText(yaml, {}, {{"wilson", "own", mirrors}}).run().at(0);
    EXPECT_EQ(formulasOf(record), Texts{"u\u0304 u"});
    EXPECT_EQ(record.plugins().size(), 1U);
    EXPECT_EQ(record.plugins().at(0).second, "own");
  }
}

TEST(Threads, StopWhenAskedAndOnlyThatWork) {
  std::atomic<bool> stop = false;
  RunOptions options = testOptions();
  options.progress = [&](const std::string& /*work*/, double /*fraction*/) { stop = true; };
  const std::string yaml = configuration(wilson, "basis: {dimension: 7}");
  EXPECT_THROW(runStoppable(stop, [&] { runText(yaml, options); }), Stopped);
  EXPECT_EQ(runText(yaml, options).at(0).size, 52);
}

} // namespace
} // namespace opbasis::test
