#include "support/fixtures.hpp"

#include "config/yaml.hpp"
#include "model/model.hpp"
#include "support/text.hpp"

namespace opbasis::test {
namespace {

Setting yaml(const std::string& text) {
  return parseYaml(text, "c.yaml", Limits().fileBytes);
}

TEST(Yaml, WhatWouldBeMisreadIsRefusedWithItsLine) {
  for (const auto& each : std::vector<std::pair<std::string, Texts>>{
           {"a: 1\nb: \"first\nc: 2\n", {"c.yaml:2:", "not closed"}},
           {"a: 'it''s\n", {"c.yaml:1:", "not closed"}},
           {"- a:\n    as: 'x\n- a:\n    as: y'\n", {"c.yaml:2:", "not closed"}},
           {"- a: {as: \"x}\n- a: {as: y\"}\n", {"c.yaml:1:", "not closed"}},
           {"a:\n  F: != 1\n", {"c.yaml:2:", "'!='", "'not'"}},
           {"a: {F: !not 0}\n", {"'!not'"}},
           {"a: ! 1\n", {"'!'", "tag"}},
           {"a: !x [1]\n", {"'!x'"}},
           {"a: 1\n---\n---\nb: 2\n", {"c.yaml:4:", "second YAML document"}},
           {"---\na: 1\n...\n# fine\nb: 2\n", {"c.yaml:5:", "second YAML document"}},
           {"{a: 1}, {b: 2}\n", {"c.yaml:1:", "outside any bracket"}},
           {"a: \"x\\0y\"\n", {"null character"}}}) {
    EXPECT_TRUE(holds(refusal([&] { yaml(each.first); }), each.second)) << each.first;
  }
}

TEST(Yaml, ValuesStayExactlyAsTyped) {
  for (const auto& [text, value] : std::vector<std::pair<std::string, std::string>>{
           {"a: Lüscher–Weisz\n", "Lüscher–Weisz"},
           {"a: 'x − y\u00A0z'\n", "x − y\u00A0z"},
           {"a: D'Alembert # it's\n", "D'Alembert"},
           {"a: yes! \"really\n", "yes! \"really"},
           {"a: \"C: -, [-]\"\n", "C: -, [-]"},
           {"a: |\n  C: -\n  [-, \"\n  \tx – !y\nb: 1\n", "C: -\n[-, \"\n\tx – !y\n"},
           {"a: >-\n  one\n  --- two\n", "one --- two"},
           {"a: x\n  – 'y\n  !z\nb: 1\n", "x – 'y !z"},
           {"a: \"x +\ny\"\n", "x + y"},
           {"a: !!str 08\n---\n# nothing more\n", "08"},
           {"a: \"\\_\"\n", "\u00A0"}}) {
    EXPECT_EQ(yaml(text).at("a").text(), value) << text;
  }
}

TEST(Yaml, PastedDashesAndSpacesStillMakeStructureAndSigns) {
  const std::string plain =
      "plugins: [wilson]\nmodel:\n  flavours: [q]\n  symmetries: {P: +---, C: -}\n"
      "  electric_charges: {q: -1/3}\npipeline:\n"
      "  - basis: {dimension: 4, order: [-F], prefer: ['-1*d[1].q.sigma[2,3].q']}\n";
  EXPECT_EQ(runText(replaced(replaced(plain, "-", "–"), " ", "\u00A0"))[0].id,
            runText(plain)[0].id);
}

TEST(Filter, AnEmptyRangeIsRefused) {
  EXPECT_TRUE(holds(refusal([] { basis(wilson, "dimension: 4, filter: {F: {min: 2, max: 1}}"); }),
                    {"min is greater than max"}));
}

TEST(Keywords, AreReadInAnyLetterCase) {
  const std::string lower =
      "plugins: [wilson]\nmodel: {flavours: [q], masses: degenerate, identities: [color], " +
      hypercubic +
      "}\npipeline: [basis: {dimension: 08, target: field, order: [-masses], certify: false, "
      "filter: {not: {bilinears: {min: 1}}, eom: 0, total_derivative: 0}}]";
  std::string upper = lower;
  for (const std::string word :
       {"plugins", "model", "masses", "degenerate", "color", "pipeline", "basis", "dimension",
        "field", "false", "not", "bilinears", "min"}) {
    std::string capitals = word;
    std::transform(word.begin(), word.end(), capitals.begin(),
                   [](char c) { return c - 'a' + 'A'; });
    upper = replaced(upper, word, capitals);
  }
  const Result result = runText(upper).at(0);
  EXPECT_EQ(result.id, runText(lower)[0].id);
  EXPECT_EQ(result.dimension, Rational(8));
  EXPECT_TRUE(holds(refusal([] { basis(wilson, "dimension: 4, Dimension: 5"); }), {"given twice"}));
}

TEST(Names, DifferingInCaseAreDifferent) {
  EXPECT_TRUE(holds(
      refusal([] { compile("flavours: [u, d], transformations: {S: {flavours: {u: D, d: u}}}"); }),
      {"unknown flavour 'D'"}));
}

TEST(Names, OfResultsAndFilesAreFoundAsTyped) {
  const Scratch scratch;
  scratch.write("a–b.txt", "−1*Psi.Psi\n");
  scratch.write("x–y.yaml", configuration(wilson, "basis: {dimension: 4, as: Lüscher–Weisz}, "
                                                  "operators: {file: a–b.txt}"));
  ASSERT_EQ(scratch.host("x–y.yaml").status, 0);
  EXPECT_EQ(scratch.host("show Lüscher–Weisz x–y").status, 0);
}

TEST(Arguments, NumbersAreDecimalAndAWordIsOneValue) {
  const Scratch scratch;
  scratch.write("c.yaml",
                configuration(wilson, "basis: {dimension: 3, as: x}, basis: {dimension: 3, "
                                      "as: y}, basis: {dimension: 3, as: list}"));
  EXPECT_EQ(scratch.host("c.yaml --threads 08 --format JSON --max-group-order=0768").status, 0);
  for (const char* arguments :
       {"c.yaml --threads 0x2", "c.yaml --max-basis-size 1e3", "verify x --seed -1",
        "delete '[x,y]'", "delete '{}'", "delete x ++", "c.yaml --catalogue ''",
        "c.yaml --catalogue=", "c.yaml --output ''", "c.yaml --catalogue --brief"}) {
    EXPECT_EQ(scratch.host(arguments).status, 2) << arguments;
  }
  EXPECT_EQ(scratch.ids().size(), 3U);
  EXPECT_FALSE(holds(scratch.host("list --name '[xy]'").out, {"basis"}));
  EXPECT_EQ(scratch.host("delete list").status, 0);
}

TEST(Bytes, AReadErrorIsNotTheEndOfTheFile) {
  // Reading this file at its start always fails.
  EXPECT_TRUE(holds(refusal([] { run(wilson, "operators: {file: /proc/self/mem}"); }),
                    {"/proc/self/mem", "cannot be read"}));
}

TEST(Bytes, NoInvalidUtf8ReachesTheCatalogueAndNoControlCharacterTheTerminal) {
  const Scratch scratch;
  scratch.write("caf\xE9.yaml",
                "# Lüscher, caf\xE9\n" +
                    configuration(wilson, R"(basis: {dimension: 3}, basis: {dimension: 3, )"
                                          R"(as: "a\e[2J\x9b\x7f\N"})"));
  scratch.write("bad.yaml", "\"\\e[2J\": 1\n");
  const Outcome outcome = scratch.shell(R"(opbasis-host check caf*.yaml
      for f in readable table text index json latex latex-fragment html form mathematica; do
        opbasis-host caf*.yaml --format $f
      done
      opbasis-host bad.yaml 2>&1; opbasis-host show $'\e[2J\xff' 2>&1; opbasis-host list $'\e[2J' 2>&1)");
  EXPECT_TRUE(holds(outcome.out, {"café", "\\u001b[2J"}));
  EXPECT_EQ(printable(outcome.out), outcome.out);
  const std::string stored =
      scratch.shell("sqlite3 opbasis.db 'SELECT name, configuration FROM bases'").out;
  EXPECT_TRUE(isUtf8(stored));
  EXPECT_TRUE(holds(stored, {"café|# Lüscher, café"}));
}

} // namespace
} // namespace opbasis::test
