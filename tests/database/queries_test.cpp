#include "support/fixtures.hpp"

#include <nlohmann/json.hpp>

namespace opbasis::test {
namespace {

using nlohmann::json;

class Queries : public testing::Test {
protected:
  Queries() {
    scratch_.shell("for c in staggered staggered-no-shift axial two-pions; do opbasis-host "
                   "\"$CONFIGS/$c.yaml\"; done");
  }

  Texts found(const std::string& arguments) const {
    const json results = json::parse(scratch_.host(arguments + " --format json").out).at("results");
    Texts names;
    for (const json& result : results) {
      names.push_back(result["name"].get<std::string>() + ":" + result["dimension"].dump());
    }
    return names;
  }

  Scratch scratch_;
};

TEST_F(Queries, ListFilters) {
  EXPECT_EQ(found("list --name 'stag*' --dimension 5,6"),
            (Texts{"staggered:5", "staggered:6", "staggered-no-shift:5"}));
  EXPECT_EQ(found("list --plugin wilson"), Texts{"axial:4"});
  EXPECT_EQ(found("list --target field"), Texts{"axial:4"});
  EXPECT_EQ(found("list --uncertified --step basis"), Texts{"staggered-no-shift:5"});
  EXPECT_EQ(found("list --certified").size(), 5U);
  EXPECT_EQ(found("list --name \"x' OR 1=1 --\""), Texts{});
}

TEST_F(Queries, SearchFindsTemplatesAndOperators) {
  EXPECT_EQ(found("search --template 'tr(F.F)'"), Texts{"staggered:4"});
  EXPECT_EQ(found("search --template Psi.Gamma.D.D.D.Psi"), Texts{"staggered:6"});
  EXPECT_EQ(found("search --operator '3*d[0].Psi.gamma[5].SU2[1].Psi'"), Texts{"axial:4"});
  EXPECT_EQ(found("search --operator 'Σμ (Ψ̄ γμ⊗τ5 Ψ)²'"), Texts{"staggered:6"});
  EXPECT_EQ(found("search --operator 'Psi.gamma[5].Psi'"), Texts{});
  EXPECT_EQ(scratch_.host("search --template Psi.Gama.Psi").status, 2);
}

TEST_F(Queries, CompareShowsWhatShiftForbids) {
  scratch_.shell("sed '/Shift/d; s/^name: .*/name: unshifted/' \"$CONFIGS/staggered.yaml\" > "
                 "c.yaml; opbasis-host c.yaml");
  const json bases =
      json::parse(scratch_.host("compare staggered:6 unshifted:6 --format json").out).at("bases");
  EXPECT_EQ(bases[0]["only_here"].size(), 0U);
  EXPECT_EQ(bases[1]["only_here"].size(), 75U - 39U);
  for (const json& op : bases[1]["only_here"]) {
    EXPECT_TRUE(holds(op["reason"], {"under Shift["}));
  }
  EXPECT_TRUE(holds(scratch_.host("compare staggered:5 unshifted:5").out,
                    {"has 1 operator beyond staggered", "Shift[0]"}));
  EXPECT_EQ(scratch_.host("compare staggered:5 unshifted:6").status, 2);
}

TEST_F(Queries, DeleteRemovesAllOrNothing) {
  EXPECT_EQ(scratch_.host("delete staggered:6 nonsense").status, 2);
  EXPECT_EQ(scratch_.host("delete staggered").status, 2);
  EXPECT_EQ(found("list --name staggered").size(), 4U);
  EXPECT_EQ(scratch_.host("delete staggered:6 staggered:3").status, 0);
  EXPECT_EQ(found("list --name staggered"), (Texts{"staggered:4", "staggered:5"}));
  EXPECT_EQ(scratch_.shell("sqlite3 opbasis.db 'PRAGMA foreign_key_check'").out, "");
}

TEST_F(Queries, ANameMustStandForOneResult) {
  scratch_.write("c.yaml",
                 configuration(wilson, "mixing: {operator: 'Psi.gamma[0].Dlr[0].Psi', as: two}"));
  scratch_.host("c.yaml");
  EXPECT_TRUE(holds(scratch_.host("show two:4").err, {"several results"}));
}

TEST_F(Queries, MergeJoinsTheFilesOfAJobArray) {
  scratch_.shell("for d in 4 5 6; do opbasis-host \"$CONFIGS/wilson.yaml\" --dimension $d,3 "
                 "--catalogue job$d.db; done");
  const std::size_t before = scratch_.ids().size();
  EXPECT_EQ(scratch_.host("merge job4.db job7.db").status, 2);
  EXPECT_EQ(scratch_.ids().size(), before);
  EXPECT_EQ(scratch_.host("merge job4.db job5.db job6.db opbasis.db").status, 0);
  EXPECT_EQ(scratch_.ids().size(), before + 4);
  EXPECT_EQ(scratch_.host("show wilson:6 --format json").out,
            scratch_.host("show wilson:6 --format json --catalogue job6.db").out);
}

TEST_F(Queries, ViewsAreEnoughForSql) {
  EXPECT_EQ(scratch_
                .shell(R"(sqlite3 opbasis.db "
      SELECT count(*) FROM bases JOIN basis_operators USING (id)
        WHERE name = 'staggered' AND dimension > 5 AND role = 'basis' AND template LIKE '%Psi*Psi%';
      SELECT irrep FROM bases JOIN irreps USING (id) WHERE name = 'shell 001';
      SELECT plugin FROM bases JOIN basis_plugins USING (id) WHERE name = 'axial'")")
                .out,
            "32\nA1+\nE+\nT1-\nwilson\n");
}

TEST(Reading, NeedsNoPluginAndNoRightToWrite) {
  const Scratch scratch;
  scratch.write("c.yaml", "name: c\nplugins: [wilson, ./own.so]\nmodel: {blocks: [V], " + wilson +
                              "}\npipeline: [basis: {dimension: 4}]");
  ASSERT_EQ(scratch
                .shell("cp \"$OPBASIS_PLUGIN_PATH/exotic.so\" own.so; mkdir kept; opbasis-host "
                       "c.yaml --catalogue kept/c.db")
                .status,
            0);
  const std::string before = readFile(scratch / "kept/c.db");
  const Outcome outcome =
      scratch.shell("reader=" + asPlainUser +
                    R"(; set -e; rm own.so; chmod a-w kept kept/c.db; trap 'chmod u+w kept' EXIT
      export OPBASIS_CATALOGUE=kept/c.db OPBASIS_PLUGIN_PATH=
      for command in list 'show c' 'verify c' 'reduce c Psi.V[mu].gamma[mu].gamma[5].Psi --symmetrise' 'search --template Psi.M.Psi'; do
        $reader opbasis-host $command
      done)");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_EQ(readFile(scratch / "kept/c.db"), before);
}

} // namespace
} // namespace opbasis::test
