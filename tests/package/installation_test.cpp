#include "support/fixtures.hpp"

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
           "\"; export PATH=\"$prefix/bin:/usr/bin:/bin\"; unset OPBASIS_PLUGIN_PATH\n";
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
  const Outcome outcome =
      scratch_.shell("set -e; cpack --config '" + built("CPackConfig.cmake").string() +
                     "' -B . >&2\n"
                     "dpkg-deb -x *.deb root; dpkg-deb -f *.deb Depends\n" +
                     use("$PWD/root/usr") + runShipped_);
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_TRUE(holds(outcome.out,
                    {"libsqlite3-0", "libgmp10", "root/usr/lib/opbasis/plugins/staggered.so"}));
}

TEST_F(Installed, SlowANewPluginBuildsAndRunsAsItIs) {
  const Outcome outcome =
      with("opbasis-host new-plugin my-field | grep '^  ' > steps; bash -e steps");
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_TRUE(holds(outcome.out, {"my-field, dimension 5, action", "certified"}));
  EXPECT_EQ(scratch_.host("new-plugin my-field").status, 2);
}

} // namespace
} // namespace opbasis::test
