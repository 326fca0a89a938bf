#include "support/fixtures.hpp"

#include "catalogue/schema.hpp"
#include "catalogue/sqlite.hpp"

namespace opbasis::test {
namespace {

std::size_t schemaOf(const fs::path& file) {
  SQLite::Database connection(file.string());
  return queryInteger(connection, "PRAGMA user_version");
}

/// Each schema version has a committed catalogue, which a program of that version wrote from
/// released/sample.yaml. Next to it is what that program printed for all of it.
TEST(Released, EverySchemaVersionOpensWhole) {
  for (std::size_t version = 1; version <= migrations().size(); ++version) {
    const std::string stem = "tests/database/released/schema" + std::to_string(version);
    const Scratch scratch;
    fs::copy_file(source(stem + ".sqlite"), scratch / "opbasis.db");
    ASSERT_EQ(schemaOf(scratch / "opbasis.db"), version);
    const Texts ids = scratch.ids();
    std::string all;
    for (const std::string& id : ids) {
      all += " " + id;
    }
    EXPECT_EQ(scratch.host("show --format text" + all).out, readFile(source(stem + ".txt")));
    for (const std::string& format : formatNames()) {
      EXPECT_EQ(scratch.host(std::string("show --format ").append(format).append(all)).status, 0)
          << format;
    }
    for (const char* command :
         {"verify staggered:4", "verify charged:4", "verify row", "reduce staggered:4 Psi.M.Psi",
          "compare staggered:4 charged:4", "\"$CONFIGS/axial.yaml\""}) {
      EXPECT_EQ(scratch.host(command).status, 0) << command;
    }
    for (const char* sought : {"--template Psi.M.Psi", "--operator 2*Psi.M.Psi"}) {
      EXPECT_TRUE(holds(scratch.host(std::string("search ") + sought).out, {"Found at [1] basis"}));
    }
    EXPECT_EQ(scratch.ids().size(), ids.size() + 1);
    EXPECT_EQ(schemaOf(scratch / "opbasis.db"), migrations().size());
    EXPECT_EQ(scratch.host("show --format text" + all).out, readFile(source(stem + ".txt")));
  }
}

/// It was written in the same way, from released/model4.yaml.
TEST(Released, FlavourGroupsOpenWhole) {
  const Scratch scratch;
  fs::copy_file(source("tests/database/released/model4.sqlite"), scratch / "opbasis.db");
  EXPECT_EQ(scratch.host("show --format index adjoint named continuous").out,
            readFile(source("tests/database/released/model4.txt")));
  for (const char* command : {"verify adjoint", "verify named", "verify continuous",
                              "reduce named 'm[s]*u.gamma[0].s'"}) {
    EXPECT_EQ(scratch.host(command).status, 0) << command;
  }
}

/// Likewise from released/unlisted.yaml.
TEST(Released, UnlistedOperatorsOpenWhole) {
  const Scratch scratch;
  fs::copy_file(source("tests/database/released/unlisted.sqlite"), scratch / "opbasis.db");
  EXPECT_EQ(scratch.printed("reduce unlisted 'Psi.D[mu].D[mu].Psi'"),
            readFile(source("tests/database/released/unlisted.txt")));
  EXPECT_EQ(scratch.host("verify unlisted").status, 0);
}

/// Likewise from released/exponents.yaml.
TEST(Released, ExponentsOpenWhole) {
  const Scratch scratch;
  fs::copy_file(source("tests/database/released/exponents.sqlite"), scratch / "opbasis.db");
  EXPECT_EQ(scratch.host("show --format index jordan corrected").out,
            readFile(source("tests/database/released/exponents.txt")));
  for (const std::string& format : formatNames()) {
    EXPECT_EQ(scratch.host("show jordan corrected --format " + format).status, 0) << format;
  }
}

/// Likewise from released/quarks.yaml.
TEST(Released, SingleFieldsAndHadronsOpenWhole) {
  const Scratch scratch;
  fs::copy_file(source("tests/database/released/quarks.sqlite"), scratch / "opbasis.db");
  EXPECT_EQ(scratch.host("show --format index baryon current hadrons").out,
            readFile(source("tests/database/released/quarks.txt")));
  for (const char* command :
       {"verify baryon", "verify current", "verify hadrons", "reduce baryon 'm εabc (uᵀ C d) h'"}) {
    EXPECT_EQ(scratch.host(command).status, 0) << command;
  }
}

TEST(Released, SchemaOneIsReadWithoutTheRightToWriteAndCanBeMerged) {
  const Scratch scratch;
  fs::create_directory(scratch / "kept");
  const fs::path released = source("tests/database/released/schema1.sqlite");
  fs::copy_file(released, scratch / "kept/old.db");
  const Outcome outcome = scratch.shell(
      "reader=" + asPlainUser + R"(; set -e; chmod a-w kept kept/old.db; trap 'chmod u+w kept' EXIT
      for command in list 'show staggered:4' 'verify row' 'search --template Psi.M.Psi'; do
        $reader opbasis-host $command --catalogue kept/old.db
      done
      $reader opbasis-host merge kept/old.db)");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_TRUE(holds(outcome.out, {"without its assumptions and warnings", "5 results added"}));
  EXPECT_EQ(readFile(scratch / "kept/old.db"), readFile(released));
  EXPECT_EQ(scratch.host("show charged:4 --format json").out,
            scratch.host("show charged:4 --format json --catalogue kept/old.db").out);
}

} // namespace
} // namespace opbasis::test
