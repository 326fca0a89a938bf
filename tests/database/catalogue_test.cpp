#include "support/fixtures.hpp"

#include "catalogue/sqlite.hpp"
#include "catalogue/store.hpp"

namespace opbasis::test {
namespace {

class Stored : public testing::Test {
protected:
  Stored() { options_.catalogue = scratch_ / "opbasis.db"; }

  Result first(const std::string& yaml) const { return runText(yaml, options_).at(0); }
  void sql(const std::string& statement) const {
    SQLite::Database(options_.catalogue.string(), SQLite::OPEN_READWRITE).exec(statement);
  }

  Scratch scratch_;
  RunOptions options_ = testOptions();
  std::string five_ = configuration(wilson, "basis: {dimension: 5}");
};

TEST_F(Stored, HoldsTheBasisAndWhereItCameFrom) {
  const Result computed = first(five_);
  const auto [result, provenance, operatorData] =
      Store(options_.catalogue).get(computed.id.substr(0, 6));
  EXPECT_EQ(result.operators, computed.operators);
  EXPECT_EQ(operatorData.size(), computed.operators.size());
  EXPECT_EQ(result.seconds, computed.seconds);
  EXPECT_TRUE(result.certified);
  EXPECT_EQ(provenance.configuration, five_);
  EXPECT_EQ(provenance.programVersion, version());
  EXPECT_EQ(provenance.plugins.at(0), (std::pair<std::string, std::string>("wilson", "1.0")));
}

TEST_F(Stored, AnswersARepeatedRunUnlessItIsToBeFresh) {
  first(five_);
  markAsStored(options_.catalogue);
  EXPECT_EQ(first("# Another comment.\n" + five_).seconds, 1234);
  options_.fresh = true;
  EXPECT_NE(first(five_).seconds, 1234);
  EXPECT_EQ(scratch_.ids().size(), 1U);
}

TEST_F(Stored, TheKeyCoversModelAndStep) {
  const Texts models{wilson,
                     wilson + ", masses: none",
                     wilson + ", colours: 2",
                     wilson + ", identities: [colour]",
                     wilson + ", identities: [flavour]",
                     wilson + ", spurions: [chiral]",
                     wilson + ", eom: massless",
                     "flavours: {Psi: [up, dn]}, symmetries: {P: ++++, C: -, H4: ++++++}"};
  const Texts arguments{"target: field", "order: field", "filter: {M: 0}", "certify: false"};
  for (const std::string& model : models) {
    first(configuration(model, "basis: {dimension: 5}"));
  }
  for (const std::string& argument : arguments) {
    first(configuration(wilson, "basis: {dimension: 5, " + argument + "}"));
  }
  EXPECT_EQ(scratch_.ids().size(), models.size() + arguments.size());
}

TEST_F(Stored, TheKeyCoversAPluginsBehaviourThoughItsVersionStays) {
  const std::string rest =
      "]\nmodel: {flavours: [u], symmetries: {T: +}}\npipeline: [basis: {dimension: 3}]";
  EXPECT_EQ(first("plugins: [same_behaviour" + rest).size, 8);
  EXPECT_EQ(first("plugins: [changed_behaviour" + rest).size, 6);
}

TEST_F(Stored, AFailedWriteLeavesNothingOfTheBasis) {
  first(five_);
  sql("CREATE TRIGGER fault BEFORE INSERT ON operators WHEN NEW.position = 20 "
      "BEGIN SELECT RAISE(ABORT, 'no space'); END");
  const Outcome outcome = scratch_.host("\"$CONFIGS/wilson.yaml\" --dimension 6 --format json");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_TRUE(holds(outcome.out, {"\"size\":24"}));
  EXPECT_TRUE(holds(outcome.err, {"not all are recorded", "no space"}));
  EXPECT_EQ(scratch_.ids().size(), 1U);
  SQLite::Database connection(options_.catalogue.string());
  EXPECT_EQ(queryInteger(connection, "SELECT count(*) FROM operators"), 11);
}

TEST_F(Stored, AnUnusableFileIsRefusedAndLeftUntouched) {
  const auto expectRefused = [&](const std::string& cause) {
    const std::string before = readFile(options_.catalogue);
    for (const char* command : {"list", "\"$CONFIGS/axial.yaml\""}) {
      const Outcome outcome = scratch_.host(command);
      EXPECT_EQ(outcome.status, 2);
      EXPECT_TRUE(holds(outcome.err, {"opbasis.db", cause}));
    }
    EXPECT_EQ(readFile(options_.catalogue), before);
  };
  first(five_);
  const std::string sound = readFile(options_.catalogue);
  sql("PRAGMA user_version = 999");
  expectRefused("newer opbasis-host");
  sql("PRAGMA application_id = 7");
  expectRefused("some other SQLite database");
  scratch_.write("opbasis.db",
                 "A physicist's notes, in a file of the same name as the catalogue.\n");
  expectRefused("no catalogue");
  scratch_.write("opbasis.db", sound.substr(0, sound.size() / 2));
  expectRefused("damaged");
}

} // namespace
} // namespace opbasis::test
