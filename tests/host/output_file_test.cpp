#include "support/fixtures.hpp"
#include "support/tools.hpp"

namespace opbasis::test {
namespace {

const std::string axialRun = "opbasis-host \"$CONFIGS/axial.yaml\" --format json";

TEST(OutputFile, NeverReplacesAnInput) {
  const Scratch scratch;
  scratch.write("in/c.yaml", "plugins: [wilson, ./own.so]\nmodel: {" + wilson +
                                 "}\npipeline: [operators: {file: a.txt}, "
                                 "basis: {dimension: 3, prefer: {file: b.txt}}]");
  scratch.write("in/a.txt", "Psi.Psi\n");
  scratch.write("in/b.txt", "Psi.Psi\n");
  const std::string sums = "cksum in/*";
  const std::string before =
      scratch
          .shell("cp \"$OPBASIS_PLUGIN_PATH/exotic.so\" in/own.so; ln -s in/a.txt soft; "
                 "ln in/b.txt hard; ln -s opbasis.db future; " +
                 sums)
          .out;
  for (const std::string file :
       {"in/c.yaml", "in/a.txt", "in/../in/b.txt", "in/own.so", "soft", "hard", "future"}) {
    const Outcome outcome = scratch.host("in/c.yaml --output " + file);
    EXPECT_EQ(outcome.status, 2) << file;
    EXPECT_TRUE(holds(outcome.err, {"would overwrite"}));
  }
  ASSERT_EQ(scratch.host("in/c.yaml").status, 0);
  EXPECT_EQ(scratch.host("reduce c:3 in/a.txt --output soft").status, 2);
  EXPECT_EQ(scratch.shell(sums).out, before);
}

TEST(OutputFile, KeepsItsModeAndItsLink) {
  EXPECT_EQ(Scratch()
                .shell("echo old > real; chmod 640 real; ln -s real link; " + axialRun +
                       " --output link; stat -c %a real; readlink link; grep -c results real")
                .out,
            "640\nreal\n1\n");
}

TEST(OutputFile, SlowIsSyncedBeforeItIsRenamed) {
  NEEDS_TOOLS("strace");
  const Scratch scratch;
  scratch.shell(axialRun);
  const std::string calls =
      scratch.shell("strace -e trace=fsync,rename,renameat,renameat2 " + axialRun + " --output out")
          .err;
  EXPECT_TRUE(calls.starts_with("fsync(")) << calls;
  EXPECT_TRUE(holds(calls, {"rename"}));
}

TEST(OutputFile, StandardOutputIsWrittenThrough) {
  const Scratch scratch;
  const std::string printed = scratch.shell(axialRun).out;
  for (const std::string redirected : {"/dev/stdout", "/dev/fd/3 3>&1", "/dev/stdout | cat"}) {
    std::string command = "{ echo before; " + axialRun;
    command.append(" --output ").append(redirected).append("; echo after; } > log; cat log");
    EXPECT_EQ(scratch.shell(command).out, "before\n" + printed + "after\n") << redirected;
  }
}

} // namespace
} // namespace opbasis::test
