#include "support/fixtures.hpp"
#include "support/tools.hpp"

#include "catalogue/store.hpp"
#include "support/text.hpp"

#include <nlohmann/json.hpp>

namespace opbasis::test {
namespace {

using nlohmann::json;

TEST(Host, JsonHasTheFixedFieldsInRunShowAndList) {
  const Scratch scratch;
  const json results =
      json::parse(scratch.host("\"$CONFIGS/staggered.yaml\" --format json").out).at("results");
  ASSERT_EQ(results.size(), 4U);
  json six = results[3];
  EXPECT_EQ(six["name"], "staggered");
  EXPECT_EQ(six["dimension"], 6);
  EXPECT_EQ(six["target"], "action");
  EXPECT_EQ(six["size"], 39);
  EXPECT_EQ(six["off_shell_size"], 55);
  EXPECT_EQ(six["certified"], true);
  ASSERT_EQ(six["operators"].size(), 55U);
  EXPECT_EQ(six["operators"][0]["role"], "total_derivative");
  EXPECT_TRUE(six["operators"][0]["template"].is_string());

  EXPECT_EQ(
      json::parse(
          scratch.host("show --format json " + six["id"].get<std::string>()).out)["results"][0],
      six);
  six.erase("operators");
  EXPECT_EQ(json::parse(scratch.host("list --format json").out)["results"][3], six);
  EXPECT_EQ(
      json::parse(
          scratch.host("\"$CONFIGS/staggered.yaml\" --format json --brief").out)["results"][3],
      six);
}

TEST(Host, TheDefaultOutputGivesSizesRolesAndTemplates) {
  const Outcome outcome = Scratch().host("\"$CONFIGS/wilson.yaml\" --dimension 5");
  EXPECT_TRUE(
      holds(outcome.out,
            {"wilson, dimension 5, action: 6 operators (11 off shell), certified", "Basis (6)",
             "Psi.Gamma.F.Psi", "Vanishing by the equations of motion", "Total derivatives"}));
  EXPECT_FALSE(holds(outcome.out, {"dimension 6"}));
  EXPECT_EQ(outcome.err, "");
}

TEST(Host, TheCatalogueIsChosenByFlagThenVariableThenDefault) {
  const Scratch scratch;
  scratch.shell("export OPBASIS_CATALOGUE=variable.db; opbasis-host \"$CONFIGS/axial.yaml\"; "
                "opbasis-host \"$CONFIGS/wilson.yaml\" --catalogue flag.db");
  EXPECT_EQ(scratch.ids("variable.db").size(), 1U);
  EXPECT_EQ(scratch.ids("flag.db").size(), 4U);
  EXPECT_FALSE(fs::exists(scratch / "opbasis.db"));
}

/// What `verify` says of Wilson 5 once it has been changed, and stored with the right checksums.
Outcome verifyAfter(const std::function<void(StoredResult&)>& change) {
  const Scratch scratch;
  scratch.host("\"$CONFIGS/wilson.yaml\" --dimension 5");
  Store store(scratch / "opbasis.db");
  StoredResult stored = store.get("wilson");
  change(stored);
  store.store(stored.result, stored.provenance, stored.operatorData);
  return scratch.host("verify wilson");
}

void flipOneSign(StoredResult& stored) {
  std::string& text = stored.result.operators.at(10).text;
  text = replaced(text, "+1*<Psi.Gamma[gyz].F", "-1*<Psi.Gamma[gyz].F");
}

TEST(Host, VerifyNoticesAWrongOperatorThatWasStoredWhole) {
  EXPECT_EQ(verifyAfter([](StoredResult& /*stored*/) {}).status, 0);

  const Outcome wrongText = verifyAfter(flipOneSign);
  EXPECT_EQ(wrongText.status, 1);
  EXPECT_TRUE(holds(wrongText.out, {"the text of [10] is not", "NOT VERIFIED"}));

  const Outcome twice = verifyAfter([](StoredResult& stored) {
    stored.result.operators.at(10) = stored.result.operators.at(9);
    stored.operatorData.at(10) = stored.operatorData.at(9);
  });
  EXPECT_EQ(twice.status, 1);
  EXPECT_TRUE(holds(twice.out, {"FAILED  independence", "NOT VERIFIED"}));

  const Outcome beforeSchemaThree = verifyAfter([](StoredResult& stored) {
    flipOneSign(stored);
    std::fill(stored.operatorData.begin(), stored.operatorData.end(), "");
  });
  EXPECT_EQ(beforeSchemaThree.status, 1);
  EXPECT_TRUE(holds(beforeSchemaThree.out, {"operator 10 does not have the sign", "NOT VERIFIED"}));
}

TEST(Host, FaultsOnTheCommandLineExit2) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"missing.yaml", "missing.yaml"},
      {"lsit", "'list'"},
      {"show 123", "no result with the id or name '123'"},
      {"\"$CONFIGS/axial.yaml\" --format jsno", "'json'"},
      {"\"$CONFIGS/axial.yaml\" --dimension six", "--dimension"},
      {"\"$CONFIGS/axial.yaml\" --threads 0", "--threads"},
      {"\"$CONFIGS/axial.yaml\" --output opbasis.db", "would overwrite"},
      {"\"$CONFIGS/axial.yaml\" --output nowhere/out.txt", "directory does not exist"}};
  for (const auto& [arguments, cause] : cases) {
    const Outcome outcome = Scratch().host(arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_TRUE(holds(outcome.err, {cause}));
  }
}

TEST(Host, WorkShowsProgressOnATerminal) {
  NEEDS_TOOLS("script");
  const Scratch scratch;
  scratch.write("c.yaml", configuration(wilson + ", plugins: [pause]",
                                        "basis: {dimension: 4}, pause: {until: seen}"));
  const Outcome outcome = scratch.shell(R"(touch screen
      script -qfc 'opbasis-host c.yaml --brief' screen </dev/null & terminal=$!
      until grep -q ' s] ' screen || ! kill -0 $terminal; do sleep 0.01; done; touch seen; wait)");
  EXPECT_TRUE(holds(outcome.out, {"s] c, dimension 4: ", "certified"}));
}

} // namespace
} // namespace opbasis::test
