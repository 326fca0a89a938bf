#include "support/fixtures.hpp"
#include "support/tools.hpp"

namespace opbasis::test {
namespace {

/// Installs into a prefix, and then moves that, so that nothing can rest on where it was put.
class Installed : public testing::Test {
protected:
  Outcome with(const std::string& commands) const {
    return scratch_.shell("set -e; cmake --install '" + built("").string() +
                          "' --prefix first >&2; mv first 'moved prefix'\n" +
                          use("$PWD/moved prefix") + commands);
  }

  static std::string use(const std::string& prefix) {
    return "prefix=\"" + prefix +
           "\"; export PATH=\"$prefix/bin:" TOOL_PATH
           ":/usr/bin:/bin\"; unset OPBASIS_PLUGIN_PATH\n";
  }

  const std::string runShipped_ =
      R"(for c in "$prefix"/share/opbasis/configs/*.yaml; do opbasis-host "$c" --brief; done; opbasis-host plugins)";
  Scratch scratch_;
};

TEST_F(Installed, SlowRunsTheShippedConfigurationsWithItsOwnPlugins) {
  const Outcome outcome = with(runShipped_ + "; ldd \"$prefix/bin/opbasis-host\"");
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_TRUE(holds(outcome.out, {"staggered", "moved prefix/lib/opbasis/plugins/wilson.so"}));
  EXPECT_FALSE(holds(outcome.out, {built("").string()}));
}

TEST_F(Installed, SlowSoDoesTheDebianPackage) {
  if (isFromConda) {
    GTEST_SKIP() << "Skipped, since a Debian package cannot depend on the libraries of conda-forge";
  }
  NEEDS_TOOLS("dpkg-deb", "dpkg-shlibdeps", "file");
  const Outcome outcome =
      scratch_.shell("set -e; cpack --config '" + built("CPackConfig.cmake").string() +
                     "' -B . >&2\n"
                     "dpkg-deb -x *.deb root; dpkg-deb -f *.deb Depends\n" +
                     use("$PWD/root/usr") + runShipped_);
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_TRUE(holds(outcome.out,
                    {"libsqlite3-0", "libgmp10", "root/usr/lib/opbasis/plugins/staggered.so"}));
}

TEST_F(Installed, SlowItsReportHoldsKatexAndItsNotice) {
  const Outcome outcome =
      with(R"(opbasis-host "$prefix/share/opbasis/configs/axial.yaml" --format html > page.html
              cat "$prefix/share/doc/opbasis/katex-notice.txt")");
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_TRUE(holds(outcome.out, {"Khan Academy", "Permission is hereby granted"}));
  EXPECT_TRUE(holds(readFile(scratch_ / "page.html"),
                    {outcome.out, "KaTeX parse error", "url(data:font/woff2;base64,d09GMg"}));
}

TEST(Configuring, SlowSaysWhatToDoWithoutKatex) {
  const Scratch scratch;
  const Outcome outcome = scratch.shell("cmake -S '" + source("").string() +
                                        "' -B build -G Ninja -DOPBASIS_KATEX_DIR=\"$PWD\"");
  EXPECT_NE(outcome.status, 0);
  EXPECT_TRUE(holds(outcome.err, {"needs KaTeX", "libjs-katex", "-DOPBASIS_KATEX_DIR"}));
}

TEST(Configuring, SlowNamesEveryMissingLibraryAndSaysWhatToDo) {
  const Scratch scratch;
  const Outcome outcome =
      scratch.shell("cmake -S '" + source("").string() +
                    "' -B build -G Ninja -DCMAKE_DISABLE_FIND_PACKAGE_TBB=ON "
                    "-DCMAKE_FIND_ROOT_PATH=\"$PWD\" -DCMAKE_FIND_ROOT_PATH_MODE_INCLUDE=ONLY");
  EXPECT_NE(outcome.status, 0);
  EXPECT_TRUE(holds(outcome.err, {"TBB (Debian: libtbb-dev, conda-forge: tbb-devel)",
                                  "GMP (Debian: libgmp-dev, conda-forge: gmp)",
                                  "-DCMAKE_PREFIX_PATH", "environment.yml"}));
  EXPECT_FALSE(holds(outcome.err, {"libfmt-dev"}));
}

TEST(Configuring, EncodesFontsAsRfc4648Does) {
  const Scratch scratch;
  scratch.write("encode.cmake", "include(\"" + source("cmake/Base64.cmake").string() +
                                    "\")\nread_as_base64(font text)\nmessage(\"${text}\")\n");
  const std::map<std::string, std::string> encodings{
      {"foob", "Zm9vYg=="},
      {"fooba", "Zm9vYmE="},
      {"foobar", "Zm9vYmFy"},
      {std::string("\0\0\0\xFB\xFF\xFE", 6), "AAAA+//+"}};
  for (const auto& [bytes, encoded] : encodings) {
    scratch.write("font", bytes);
    EXPECT_EQ(scratch.shell("cmake -P encode.cmake").err, encoded + "\n");
  }
}

TEST_F(Installed, SlowANewPluginBuildsAndRunsAsItIs) {
  const Outcome outcome =
      with("opbasis-host new-plugin my-field | grep '^  ' > steps; bash -e steps");
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_TRUE(holds(outcome.out, {"my-field, dimension 5, action", "certified"}));
  EXPECT_EQ(scratch_.host("new-plugin my-field").status, 2);
}

TEST_F(Installed, SlowTheExampleProgramReducesAnOperator) {
  const Outcome outcome = with(R"(
      cmake -S "$prefix/share/doc/opbasis/docs/example" -B example >&2; cmake --build example >&2
      opbasis-host "$prefix/share/opbasis/configs/wilson.yaml" >&2
      example/reduce opbasis.db wilson:4 'Psi.gamma[mu].Dlr[mu].Psi')");
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_EQ(outcome.out, "On shell, in wilson, dimension 4, action:\n-2 × Ψ̄ M Ψ\n");
}

/// Builds the files of tests/released with these flags, and runs them.
std::string buildAndRunReleased(const std::string& flags) {
  return "released='" + source("tests/released").string() + "'\n" +
         R"(cmake -S "$released" -B old -DCMAKE_CXX_FLAGS=")" + flags + R"(" >&2
         cmake --build old >&2
         opbasis-host "$released/configuration.yaml" --plugin-path old >&2
         old/program "$released/configuration.yaml" old)";
}

TEST_F(Installed, SlowWhatWasWrittenForTheReleaseBuildsAndGivesTheSame) {
  const Outcome outcome = with(buildAndRunReleased(""));
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_EQ(outcome.out, readFile(source("tests/released/expected.txt")));
}

TEST_F(Installed, SlowWhatWasCompiledWithTheHeadersOfTheReleaseGivesTheSame) {
  // With -H the compiler lists the headers that it reads.
  const Outcome outcome = with(buildAndRunReleased("-H -I'$released/include'"));
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_TRUE(holds(outcome.err, {"released/include/opbasis/plugin.hpp"}));
  EXPECT_FALSE(holds(outcome.err, {"prefix/include/opbasis"}));
  EXPECT_EQ(outcome.out, readFile(source("tests/released/expected.txt")));
}

} // namespace
} // namespace opbasis::test
