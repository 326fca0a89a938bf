#include "support/fixtures.hpp"

namespace opbasis::test {
namespace {

struct Fault {
  std::string name;
  std::string plugin;
  std::string model;
  Texts message;
};

using BrokenPlugin = testing::TestWithParam<Fault>;

TEST_P(BrokenPlugin, HasItsOwnMessage) {
  const Scratch scratch;
  scratch.write("text.so", "not a library");
  scratch.write("c.yaml", "plugins: [wilson, " + GetParam().plugin + "]\nmodel: {flavours: [u], " +
                              GetParam().model + "}\npipeline: [basis: {dimension: 4}]\n");
  const Outcome outcome = scratch.host("c.yaml");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_TRUE(holds(outcome.err, GetParam().message));
  EXPECT_FALSE(fs::exists(scratch / "opbasis.db"));
}

INSTANTIATE_TEST_SUITE_P(
    Faults, BrokenPlugin,
    testing::Values(
        Fault{
            "UnknownName", "stagered", "", {"c.yaml:1", "unknown plugin 'stagered'", "staggered"}},
        Fault{"MissingFile", "./gone.so", "", {"gone.so does not exist"}},
        Fault{"NoLibrary", "./text.so", "", {"text.so cannot be loaded as a shared library"}},
        Fault{"NoPlugin",
              "no_plugin",
              "",
              {"no_plugin.so is a shared library but no opbasis plugin"}},
        Fault{"OtherVersion",
              "other_version",
              "",
              {"other_version.so was built for interface version 99"}},
        Fault{"MissingSymbol",
              "missing_symbol",
              "",
              {"missing_symbol.so", "undefined symbol", "addParts"}},
        Fault{"NameTwice", "twice", "", {"plugin twice", "P is registered twice", "plugin wilson"}},
        Fault{"BuiltInName",
              "takes_step_name",
              "",
              {"plugin takes_step_name", "the host already provides"}},
        Fault{"ThrowsOnLoading", "throwing", "", {"plugin throwing", "threw", "no licence server"}},
        Fault{"ThrowsWhenAsked",
              "faulty",
              "symmetries: {throws: +}",
              {"c.yaml:2", "plugin faulty", "oops"}},
        Fault{"NotInvertible",
              "faulty",
              "symmetries: {collapse: +}",
              {"plugin faulty", "not invertible"}},
        Fault{"NotClosed", "faulty", "symmetries: {outside: +}", {"plugin faulty", "out of range"}},
        Fault{"ProductRule",
              "faulty",
              "symmetries: {flipFive: +}",
              {"plugin faulty", "breaks the product rule of Gamma"}},
        Fault{"NotCovariant",
              "faulty",
              "symmetries: {notCovariant: +}",
              {"plugin faulty", "equation of motion"}},
        Fault{"NotAssociative", "faulty", "blocks: [Loose]", {"plugin faulty", "not associative"}},
        Fault{"NoDimension",
              "faulty",
              "blocks: [Endless]",
              {"plugin faulty", "positive mass dimension"}},
        Fault{"NotAdditive", "faulty", "spurions: [lopsided]", {"plugin faulty", "do not add up"}}),
    [](const auto& each) { return each.param.name; });

TEST(Plugins, ATruncatedOneIsNamedWhereverItEnds) {
  const Scratch scratch;
  scratch.write("c.yaml", "plugins: [cut]\nmodel: {}\npipeline: [basis: {dimension: 4}]\n");
  const std::string whole = readFile(built("tests/plugins/exotic.so"));
  for (const std::size_t size :
       Sizes{10, 100, 5000, std::ssize(whole) / 2, std::ssize(whole) - 1}) {
    scratch.write("cut.so", whole.substr(0, size));
    for (const std::string command : {"check c.yaml", "plugins"}) {
      const Outcome outcome = scratch.host(command + " --plugin-path .");
      EXPECT_EQ(outcome.status, 2);
      EXPECT_TRUE(holds(outcome.err, {"cut.so", "truncated"}));
    }
  }
}

TEST(Plugins, AreListedWithWhatTheyProvide) {
  const Outcome outcome = Scratch().shell("OPBASIS_PLUGIN_PATH= opbasis-host plugins");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_TRUE(holds(outcome.out,
                    {"wilson 1.0", "tau[0..2]", "SU2", "chiral", "staggered 1.0", "Shift[0..3]",
                     "Taste", "remnantChiral", "mesons 1.0", "Boost", "twisted 1.0"}));
}

TEST(Plugins, CheckDescribesAModelWithoutComputing) {
  const Scratch scratch;
  const Outcome outcome = scratch.host("check \"$CONFIGS/staggered.yaml\"");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_TRUE(
      holds(outcome.out, {"order 12288", "Taste: 16 values, closed and associative", "covariant"}));
  EXPECT_FALSE(fs::exists(scratch / "opbasis.db"));
}

} // namespace
} // namespace opbasis::test
