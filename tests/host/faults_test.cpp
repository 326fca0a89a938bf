#include "support/fixtures.hpp"
#include "support/tools.hpp"

namespace opbasis::test {
namespace {

const std::string untilTwoAreStored =
    "until [[ $(opbasis-host list --format json | grep -c size) == 2 ]]; do sleep 0.01; done\n";

void expectSound(const Scratch& scratch) {
  EXPECT_EQ(scratch.host("list").status, 0);
  if (scratch.ids().empty()) {
    return;
  }
  EXPECT_EQ(scratch
                .shell("sqlite3 opbasis.db 'PRAGMA integrity_check; SELECT count(*) FROM bases b "
                       "WHERE off_shell_size != "
                       "(SELECT count(*) FROM basis_operators o WHERE o.id = b.id)'")
                .out,
            "ok\n0\n");
}

TEST(Faults, AfterAnInterruptASecondRunGoesOnFromTheFinishedBases) {
  const Scratch scratch;
  scratch.write("c.yaml", configuration(wilson + ", plugins: [pause]",
                                        "basis: {dimension: [4, 5]}, pause: {until: go}, "
                                        "basis: {dimension: 6}"));
  // Job control keeps the shell from making its child ignore the signal.
  const Outcome outcome =
      scratch.shell("set -m; echo old > out.json; opbasis-host c.yaml --output out.json &\n" +
                    untilTwoAreStored + "kill -INT $!; wait $!; echo $?");
  EXPECT_EQ(outcome.out, "130\n");
  EXPECT_EQ(readFile(scratch / "out.json"), "old\n");
  expectSound(scratch);
  markAsStored(scratch / "opbasis.db");
  EXPECT_TRUE(holds(scratch.shell("touch go; opbasis-host c.yaml --format json").out,
                    {"\"seconds\":1234", "\"size\":24"}));
}

/// strace delivers the signal at the n-th call, so every step of a write is hit in turn.
TEST(Faults, SlowKilledAtEveryWrite) {
  NEEDS_TOOLS("strace");
  const std::string plainRun =
      "opbasis-host \"$CONFIGS/wilson.yaml\" --dimension 4,6 --threads 1 --format text";
  const std::string run = plainRun + " --output out.txt";
  const std::string whole = Scratch().shell(plainRun).out;
  int kills = 0;
  for (const std::string call : {"pwrite64", "fdatasync", "unlink", "write", "writev", "rename"}) {
    for (int n = 1;; n += call == "pwrite64" ? 5 : 1) {
      const Scratch scratch;
      std::string command = "ASAN_OPTIONS=detect_leaks=0 strace -o /dev/null -e trace=" + call;
      command.append(" -e inject=")
          .append(call)
          .append(":signal=KILL:when=")
          .append(std::to_string(n))
          .append(" ")
          .append(run);
      const int status = scratch.shell(command).status;
      if (status == 0) {
        break;
      }
      ASSERT_EQ(status, 137) << command;
      ++kills;
      EXPECT_TRUE(!fs::exists(scratch / "out.txt") || readFile(scratch / "out.txt") == whole)
          << command;
      EXPECT_TRUE(call == "rename" || scratch.shell("ls out.txt?*").out.empty()) << command;
      expectSound(scratch);
      EXPECT_EQ(scratch.shell(run).status, 0);
      EXPECT_EQ(scratch.ids().size(), 2U);
    }
  }
  EXPECT_GT(kills, 15);
}

TEST(Faults, OnAFullDiskTheResultIsStillPrinted) {
  const Scratch scratch;
  scratch.host("\"$CONFIGS/axial.yaml\"");
  // The limit on a file's size stands in for the disk. It does not bind a pipe.
  const Outcome outcome =
      scratch.shell("set -o pipefail; (ulimit -f 200; opbasis-host \"$CONFIGS/wilson.yaml\" "
                    "--dimension 8 --format json) | cat");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_TRUE(holds(outcome.out, {"\"size\":191", "\n]}\n"}));
  EXPECT_TRUE(holds(outcome.err, {"not all are recorded"}));
  expectSound(scratch);
  EXPECT_EQ(scratch.ids().size(), 1U);

  const Outcome toFile = scratch.shell(
      "echo old > out.txt; ulimit -f 1; opbasis-host show axial --format html --output out.txt");
  EXPECT_EQ(toFile.status, 1);
  EXPECT_EQ(scratch.shell("cat out*").out, "old\n");
  EXPECT_EQ(scratch.host("show axial > /dev/full").status, 1);
}

TEST(Faults, ACatalogueInAMissingDirectoryDoesNotCostTheResult) {
  const Outcome outcome = Scratch().host("\"$CONFIGS/axial.yaml\" --catalogue nowhere/c.db");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_TRUE(holds(outcome.out, {"3 operators"}));
}

TEST(Faults, SlowOutOfMemory) {
  const Scratch scratch;
  const Outcome outcome = scratch.shell(
      "ulimit -d 60000; opbasis-host \"$CONFIGS/wilson.yaml\" --dimension 4,5,11 --threads 1");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_TRUE(holds(outcome.err, {"out of memory"}));
  expectSound(scratch);
  EXPECT_EQ(scratch.ids().size(), 2U);
}

TEST(Faults, EightHostsWriteOneCatalogueAtOnce) {
  const Scratch scratch;
  const Outcome outcome = scratch.shell(R"(for job in 1 2 3 4 5 6 7 8; do
        sed "s/^name: .*/name: job$((job % 6))/" "$CONFIGS/wilson.yaml" > $job.yaml
      done
      for job in 1 2 3 4 5 6 7 8; do opbasis-host $job.yaml --fresh > /dev/null & jobs+=($!); done
      for job in "${jobs[@]}"; do wait $job || exit 1; done
      sqlite3 opbasis.db 'PRAGMA journal_mode')");
  EXPECT_EQ(outcome.out, "delete\n") << outcome.err;
  EXPECT_EQ(scratch.ids().size(), 6U * 4);
  expectSound(scratch);
}

TEST(Output, SlowIsTheSameForEveryThreadCountAndLocale) {
  const Scratch scratch;
  scratch.write(
      "c.yaml",
      configuration(
          wilson + ", identities: [colour]",
          "basis: {dimension: 8}, basis: {dimension: 6, irrep: tau_1^(8), arithmetic: exact}, "
          "basis: {dimension: 7, continuum: true}, decompose: {templates: [Psi.Gamma.F.Psi]}, "
          "group: {}"));
  const auto printed = [&](const std::string& environment, const std::string& threads) {
    const Outcome outcome =
        scratch.shell("set -eo pipefail; rm -f opbasis.db; for format in readable json html; do " +
                      environment + " opbasis-host c.yaml --format $format --threads " + threads +
                      " | sed 's/\"seconds\":[0-9.e-]*//'; done");
    EXPECT_EQ(outcome.err, "");
    return outcome.out;
  };
  const std::string expected = printed("LC_ALL=C", "1");
  EXPECT_TRUE(holds(expected, {"certified"}));
  EXPECT_TRUE(printed("LC_ALL=C.UTF-8", "2") == expected);
  if (scratch.shell("mkdir locales; localedef -i de_DE -f ISO-8859-1 locales/de_DE").status != 0) {
    return giveUpFor("localedef, with the source of the locale de_DE");
  }
  EXPECT_TRUE(printed("LOCPATH=$PWD/locales LC_ALL=de_DE", "8") == expected);
}

} // namespace
} // namespace opbasis::test
