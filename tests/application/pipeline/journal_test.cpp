#include "support/fixtures.hpp"

#include "../framework/host/time_left.hpp"
#include "notation/parser.hpp"
#include "pipeline/journal_file.hpp"
#include "reduction/minimal_basis.hpp"

#include <SQLiteCpp/Database.h>

#include <atomic>
#include <fstream>

namespace opbasis::test {
namespace {

constexpr JournalFile::Clock::duration always{};

TEST(Journal, LetsAReductionGoOnWhereItWasStopped) {
  const Model model = compile(wilson);
  std::vector<Operator> operators;
  const Result overcomplete = run(wilson, "overcomplete: {dimension: 7}").at(0);
  for (const ResultOperator& op : overcomplete.operators) {
    operators.push_back(parseOperator(model, op.text));
  }
  std::atomic<std::size_t> tried = 0;
  const auto reduce = [&](const Onlookers& onlookers) {
    tried = 0;
    const auto trialAt = [&](std::size_t k) {
      ++tried;
      return Trial{operators[k]};
    };
    return independentAmong(model, undivided(operators.size()), trialAt, Arithmetic::Modular,
                            onlookers);
  };
  const std::vector<std::size_t> expected = reduce({});

  const Scratch scratch;
  JournalFile first(scratch / "journal", always);
  const auto stopHalfWay = [](double done) {
    if (done > 0.5) {
      throw InputError("stopped");
    }
  };
  EXPECT_EQ(refusal([&] { reduce({stopHalfWay, &first}); }), "stopped");

  JournalFile second(scratch / "journal", always);
  EXPECT_EQ(reduce({{}, &second}), expected);
  EXPECT_LT(tried, operators.size());

  JournalFile third(scratch / "journal", always);
  EXPECT_EQ(reduce({{}, &third}), expected);
  EXPECT_EQ(tried, 0U);
}

TEST(Journal, PassesOverWhatIsDamagedOrBelongsToAnotherList) {
  const Scratch scratch;
  const fs::path file = scratch / "journal";
  JournalFile written(file, always);
  written.note(2, 9, {true, false});
  const std::uintmax_t afterFirst = fs::file_size(file);
  written.note(2, 9, {true, false, true, true});
  EXPECT_EQ(JournalFile(file).recall(2, 9), (std::vector{true, false, true, true}));
  EXPECT_TRUE(JournalFile(file).recall(2, 10).empty());

  fs::resize_file(file, afterFirst + 12);
  JournalFile cutShort(file, always);
  EXPECT_EQ(cutShort.recall(2, 9), (std::vector{true, false}));
  cutShort.note(2, 9, {true, false, true});
  EXPECT_EQ(JournalFile(file).recall(2, 9), (std::vector{true, false, true}));

  cutShort.discard();
  EXPECT_FALSE(fs::exists(file));
}

TEST(Journal, IsUsedAndRemovedByTheNextRun) {
  const Scratch scratch;
  scratch.write("c.yaml", configuration(wilson, "basis: {dimension: 5}"));
  const std::string printed = scratch.printed("c.yaml");
  const fs::path file = JournalFile::pathFor(scratch / "opbasis.db", scratch.ids().at(0));
  fs::remove(scratch / "opbasis.db");
  JournalFile(file, always).note(99, 5, {true});

  const Outcome outcome = scratch.host("c.yaml");
  EXPECT_EQ(outcome.out, printed);
  EXPECT_TRUE(holds(outcome.err, {"goes on from the unfinished run"}));
  EXPECT_FALSE(fs::exists(file));
}

TEST(Journal, StaysUntilTheResultIsStored) {
  const Scratch scratch;
  const std::string yaml = configuration(wilson, "basis: {dimension: 5}");
  RunOptions options = testOptions();
  options.catalogue = scratch / "opbasis.db";
  const fs::path file = JournalFile::pathFor(options.catalogue, runText(yaml, options).at(0).id);
  SQLite::Database other(options.catalogue.string(), SQLite::OPEN_READWRITE);
  JournalFile(file, always).note(99, 5, {true});

  // The result cannot be looked up, and so is computed again. It is stored once the lock is gone.
  other.exec("BEGIN EXCLUSIVE");
  bool wasThereBeforeStoring = false;
  const auto deliver = [&](const std::vector<Record>& /*records*/) {
    wasThereBeforeStoring = fs::exists(file);
    other.exec("COMMIT");
  };
  Pipeline::fromText(yaml, options).run(deliver, {});
  EXPECT_TRUE(wasThereBeforeStoring);
  EXPECT_FALSE(fs::exists(file));
}

TEST(TimeLeft, FollowsThePaceOfTheWorkInHand) {
  host::TimeLeft left;
  left.note("reduction", 0.5, 10); // The first half is from an earlier run.
  EXPECT_EQ(left.text(), std::nullopt);
  left.note("reduction", 0.6, 20);
  EXPECT_EQ(left.text(), "about 40 s left");
  left.note("reduction", 0.75, 610);
  EXPECT_EQ(left.text(), "about 10 min left");
  left.note("writing down", 0.9, 620);
  EXPECT_EQ(left.text(), std::nullopt);
}

} // namespace
} // namespace opbasis::test
