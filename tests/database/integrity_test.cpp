#include "support/fixtures.hpp"
#include "support/tools.hpp"

#include "catalogue/sqlite.hpp"
#include "catalogue/store.hpp"
#include "results/stored_model.hpp"
#include "support/text.hpp"

#include <random>
#include <sstream>

namespace opbasis::test {
namespace {

const std::string wilsonRun = "\"$CONFIGS/wilson.yaml\" --dimension 4,5";

/// All that the catalogue gives under these names.
std::string contentOf(const fs::path& file) {
  Store catalogue(file);
  std::ostringstream out;
  writeResults(out, catalogue.list(), "json", true);
  for (const char* name : {"wilson:4", "wilson:5"}) {
    const auto [result, provenance, operatorData] = catalogue.get(name);
    writeResults(out, {result}, "json");
    out << result.model << provenance.problem << provenance.configuration
        << join(operatorData, "\n");
  }
  return out.str();
}

TEST(Damage, SlowAFlippedBitIsReportedOrChangesNothing) {
  const Scratch scratch;
  scratch.host(wilsonRun);
  const std::string sound = readFile(scratch / "opbasis.db");
  const std::string expected = contentOf(scratch / "opbasis.db");
  std::mt19937 random(1);
  int reported = 0;
  for (std::size_t at = 0; at < sound.size(); at += 1 + random() % 12) {
    if (at > 100 && sound.find_first_not_of('\0', at) > at + 16) {
      continue; // Free space.
    }
    std::string bytes = sound;
    bytes[at] = static_cast<char>(bytes[at] ^ (1 << random() % 8));
    const fs::path file = scratch.write("flipped.db", bytes);
    std::string content = expected;
    reported += refusal([&] { content = contentOf(file); }) == "accepted" ? 0 : 1;
    ASSERT_TRUE(content == expected) << "byte " << at;
  }
  EXPECT_GT(reported, 1000);
}

TEST(Damage, ToOneResultLeavesTheOthersAndCanBeMended) {
  const Scratch scratch;
  const std::string expected = scratch.host(wilsonRun).out;
  const std::string damage = "sqlite3 opbasis.db \"UPDATE operators SET text = "
                             "replace(text, '+1*<Psi.Gamma[gyz].F', '-1*<Psi.Gamma[gyz].F')\"";
  scratch.shell("cp opbasis.db sound.db; " + damage);
  for (const char* command : {"show wilson:5", "reduce wilson:5 Psi.M.M.Psi", "verify wilson:5",
                              "search --template Psi.Psi", "merge opbasis.db --catalogue new.db"}) {
    const Outcome outcome = scratch.host(command);
    EXPECT_NE(outcome.status, 0) << command;
    EXPECT_TRUE(holds(outcome.err, {"(wilson) is damaged"}));
    EXPECT_FALSE(holds(outcome.out, {"Ψ"}));
  }
  EXPECT_EQ(scratch.host("show wilson:4").status, 0);

  const Outcome again = scratch.host(wilsonRun);
  EXPECT_EQ(again.out, expected);
  EXPECT_TRUE(holds(again.err, {"damaged", "computed again"}));
  EXPECT_EQ(
      scratch.shell(damage + "; opbasis-host merge sound.db; opbasis-host show wilson:5").status,
      0);

  scratch.shell("sqlite3 opbasis.db \"UPDATE results SET size = 7 WHERE dimension = '5'\"");
  const Outcome listed = scratch.host("list");
  EXPECT_EQ(listed.status, 2);
  EXPECT_EQ(split(listed.out, '\n').size(), 3U);
  EXPECT_EQ(scratch.shell("opbasis-host delete wilson:5 && opbasis-host list").status, 0);
}

TEST(Damage, ToANameOrAWholeRowLeavesTheOthersToTheirIds) {
  for (const std::string change : {"DELETE FROM results", "UPDATE results SET name = 'x'"}) {
    const Scratch scratch;
    scratch.host(wilsonRun);
    const std::string sound = scratch.ids().at(0);
    const std::string damaged = change.starts_with("DELETE") ? "lost-2" : scratch.ids().at(1);
    scratch.shell("sqlite3 opbasis.db \"" + change + " WHERE dimension = '5'\"");
    EXPECT_EQ(scratch.host("\"$CONFIGS/axial.yaml\"").status, 0);

    const Outcome listed = scratch.host("list");
    EXPECT_EQ(listed.status, 2);
    EXPECT_TRUE(holds(listed.out, {sound, "axial"}));
    EXPECT_TRUE(holds(listed.err, {damaged, "is damaged"}));
    EXPECT_EQ(scratch.host("show " + sound.substr(0, 6)).status, 0);
    EXPECT_TRUE(holds(scratch.host("show wilson:4").err, {damaged, "only ids"}));

    EXPECT_EQ(scratch.host("delete " + damaged).status, 0);
    EXPECT_EQ(scratch.host("list").status, 0);
    EXPECT_EQ(scratch.host("show wilson:04").status, 0);
  }
}

TEST(Unreachable, FilesAreNotTakenForAbsentOnes) {
  const Scratch scratch;
  scratch.host(wilsonRun);
  scratch.shell("mkdir shut; cp opbasis.db shut; chmod 000 shut");
  const std::string host = asPlainUser + "opbasis-host ";
  for (const char* arguments : {"list --catalogue shut/opbasis.db", "merge shut/opbasis.db",
                                "reduce wilson:4 shut/list.txt", "plugins --plugin-path shut"}) {
    const Outcome outcome = scratch.shell(host + arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_TRUE(holds(outcome.err, {"shut", "Permission denied"}));
  }
  scratch.shell("chmod 700 shut");
  EXPECT_TRUE(holds(scratch.host("show wilson:4 --catalogue typo.db").err, {"does not exist"}));
}

TEST(StoredModel, HasAFormatAndANewerOneIsRefused) {
  const std::string json = basis(wilson, "dimension: 3").model;
  ASSERT_TRUE(holds(json, {"\"format\":4"}));
  const StoredModel newer(replaced(json, "\"format\":4", "\"format\":6"));
  EXPECT_TRUE(holds(refusal([&] { newer.model(); }), {"format 6", "newer"}));
}

TEST(LastRun, IsWhatANameMeansAlsoIfTheCatalogueAnsweredIt) {
  const Scratch scratch;
  scratch.write("massive.yaml", "name: x\n" + configuration(wilson, "basis: {dimension: [4, 5]}"));
  scratch.write("massless.yaml", "name: x\n" + configuration(wilson + ", masses: none",
                                                             "basis: {dimension: [4, 5]}"));
  const auto shownAfter = [&](const std::string& run) {
    scratch.host(run);
    return scratch.host("show x:5").out;
  };
  EXPECT_TRUE(holds(shownAfter("massive.yaml"), {": 6 operators"}));
  EXPECT_TRUE(holds(shownAfter("massless.yaml"), {": 1 operator "}));
  EXPECT_TRUE(holds(shownAfter("massive.yaml"), {": 6 operators"}));
  EXPECT_TRUE(holds(shownAfter("massless.yaml --dimension 4"), {": 6 operators"}));
  EXPECT_EQ(scratch.host("show x").out, scratch.host("show x:4").out);

  const std::string before = readFile(scratch / "opbasis.db");
  scratch.host("massless.yaml --dimension 4");
  EXPECT_EQ(readFile(scratch / "opbasis.db"), before);

  scratch.host("massless.yaml --catalogue job.db");
  EXPECT_TRUE(holds(shownAfter("merge job.db"), {": 1 operator "}));
}

TEST(Locks, AResultIsPrintedBeforeTheWaitWhichIsAnnounced) {
  for (const char* lock : {"BEGIN EXCLUSIVE", "BEGIN; SELECT count(*) FROM results"}) {
    const Scratch scratch;
    scratch.host("\"$CONFIGS/axial.yaml\"");
    SQLite::Database other((scratch / "opbasis.db").string(), SQLite::OPEN_READWRITE);
    other.exec(lock);
    const Outcome locked =
        scratch.shell("(opbasis-host " + wilsonRun +
                      " --format json >out 2>err; echo $? >status) &\n"
                      "until [[ -s err || -s status ]]; do sleep 0.01; done; cat out err");
    EXPECT_TRUE(holds(locked.out, {"\"size\":6", "\n]}\n", "waiting", "another process"}));
    other.exec("COMMIT");
    EXPECT_EQ(scratch.shell("until [[ -s status ]]; do sleep 0.01; done; cat status").out, "0\n");
    EXPECT_EQ(scratch.ids().size(), 3U);
  }
}

TEST(Locks, SlowAFileSystemWithoutThemIsNamedAndTheResultIsPrinted) {
  NEEDS_TOOLS("strace");
  for (const std::string error : {"ENOLCK", "ENOSYS"}) {
    const Scratch scratch;
    scratch.host("\"$CONFIGS/axial.yaml\"");
    const std::string host =
        "strace -f -o /dev/null -P \"$PWD/opbasis.db\" -e inject=fcntl:error=" + error +
        " opbasis-host ";
    const Outcome outcome = scratch.shell(host + wilsonRun);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(holds(outcome.out, {"6 operators"}));
    EXPECT_TRUE(holds(outcome.err, {"has no locks", "--catalogue"}));
    EXPECT_TRUE(holds(scratch.shell(host + "list").err, {"has no locks"}));
  }
}

} // namespace
} // namespace opbasis::test
