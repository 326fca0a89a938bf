#include "support/fixtures.hpp"

#include <nlohmann/json.hpp>

namespace opbasis::test {
namespace {

using nlohmann::json;

Sizes sizesAfterImport(const std::string& modelFile) {
  const Scratch scratch;
  scratch.write("m.in", modelFile);
  const Outcome outcome = scratch.host("import m.in");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  return sizesOf(runText(outcome.out));
}

TEST(Import, ModelFilesBecomeConfigurations) {
  EXPECT_EQ(sizesAfterImport("Transf: mine\nFlavours: a b = Psi # Two.\n\nDiscrete: P "
                             "++++\nDiscrete: C +\nDiscrete: H4 +++ +++"),
            (Sizes{1, 3, 6}));
  EXPECT_EQ(sizesAfterImport("Flavours: a b = Psi\nDiscrete: tau +--\nDiscrete: P +---\nDiscrete: "
                             "H4 xxx+++\nDiscrete: C +\n"),
            (Sizes{1, 3, 10}));
  EXPECT_EQ(
      sizesAfterImport(
          "Block: Taste\nSpurion: remnantChiral\nFlavours: a b c e = Psi\nDiscrete: Shift ++++\n"
          "Discrete: modH4 ++++++\nDiscrete: modP ++++\nDiscrete: modC +\n"),
      (Sizes{0, 2, 0}));
  EXPECT_EQ(sizesAfterImport("\xEF\xBB\xBF"
                             "Discrete: P ++++ \r\nDiscrete:\tC +\r\nDiscrete: H4 ++++++"),
            (Sizes{0, 1, 0}));
}

TEST(Import, NamesWhatIsLackingOrWrong) {
  const std::vector<std::pair<std::string, Texts>> cases{
      {"Discrete: P ++++\nDiscrete: twist -\nBlock: Spin",
       {"m.in:2", "transformation twist", "m.in:3", "Block Spin"}},
      {"Discrte: P ++++", {"m.in:1", "'Discrete'"}},
      {"Discrete: P ++++\nDiscrete: P +---", {"m.in:2", "given twice"}},
      {"Discrete: P +?++", {"m.in:1", "no row of signs"}},
      {"Discrete: P +++", {"m.in:1", "needs 4 signs"}},
      {"Flavours: a b", {"m.in:1", "= Psi"}},
      {"", {"describes no model"}}};
  for (const auto& [text, cause] : cases) {
    const Scratch scratch;
    scratch.write("m.in", text);
    const Outcome outcome = scratch.host("import m.in");
    EXPECT_EQ(outcome.status, 2);
    EXPECT_TRUE(holds(outcome.err, cause));
  }
}

class Archive : public testing::Test {
protected:
  Archive() {
    scratch_.write("in/.MODEL",
                   "Flavours: up dn = Psi\nDiscrete: C +\nDiscrete: H4 ++++++\nDiscrete: P ++++\n");
    scratch_.write("in/.PY", "open('ran', 'w')\n");
    scratch_.write("in/Psi.Gamma.D0.Psi.ops",
                   "+1*{\n\t+1*<Psi.D0l.Gamma[id_].Psi>\n\t-1*<Psi.Gamma[id_].D0.Psi>\n}");
    scratch_.write("in/Psi.M.Gamma.Psi.ops", "+1*{\n\t+1*<Psi.M.Gamma[id_].Psi>\n}");
    scratch_.write("in/d.Psi.Gamma.Psi.ops", "");
  }

  Outcome importIt(const std::string& before = "", const std::string& options = "") const {
    return scratch_.shell("(cd in; cmake -E tar cf ../w.basis --format=zip .MODEL .PY *.ops); " +
                          before + "\nopbasis-host import w.basis " + options);
  }

  Scratch scratch_;
};

TEST_F(Archive, GoesIntoTheCatalogueWithoutBeingRun) {
  ASSERT_EQ(importIt().status, 0);
  const json result = json::parse(scratch_.host("show w:4 --format json").out)["results"][0];
  EXPECT_EQ(result["off_shell_size"], 2);
  EXPECT_EQ(result["certified"], false);
  EXPECT_EQ(result["operators"][0]["role"], "eom");
  EXPECT_EQ(result["operators"][1]["text"], "+1*{\n\t+1*<Psi.M.Gamma[id_].Psi>\n}");
  EXPECT_FALSE(fs::exists(scratch_ / "ran"));
}

TEST_F(Archive, IsRefusedIfDamagedTooLargeOrOfOtherSymmetry) {
  EXPECT_TRUE(holds(importIt("truncate -s 200 w.basis").err, {"damaged"}));
  EXPECT_TRUE(holds(importIt("truncate -s -5 w.basis").err, {"damaged"}));
  EXPECT_TRUE(holds(importIt("", "--max-file-size 100").err, {"--max-file-size"}));
  scratch_.write("in/odd.ops", "+1*{\n\t+1*<Psi.M.Gamma[g5].Psi>\n}");
  const Outcome outcome = importIt();
  EXPECT_EQ(outcome.status, 2);
  EXPECT_TRUE(holds(outcome.err, {"odd.ops", "under P[0]"}));
  EXPECT_FALSE(fs::exists(scratch_ / "opbasis.db"));
}

} // namespace
} // namespace opbasis::test
