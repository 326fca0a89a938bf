#include "support/fixtures.hpp"

#include "support/text.hpp"

namespace opbasis::test {
namespace {

const std::string clean = R"(# Café
name: axial
plugins: [wilson]
model:
  flavours: {Psi: [up, dn]}
  blocks: [SU2]
  colours: 3
  identities: [colour]
  symmetries:
    P: "+---"
    C: "-"
    H4: "xxx+++"
    tau: "-+-"
pipeline:
  - basis: {dimension: 4, target: field}
)";

std::string utf16(const std::string& latin1, bool bigEndian) {
  std::string bytes = bigEndian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char c : latin1) {
    bytes += bigEndian ? std::string{'\0', c} : std::string{c, '\0'};
  }
  return bytes;
}

/// The ways in which any text file gets saved.
std::map<std::string, std::string> savedForms(const std::string& text) {
  const std::string latin1 = replaced(text, "é", "\xE9");
  return {{"byte-order mark", "\xEF\xBB\xBF" + text},
          {"UTF-16LE", utf16(replaced(latin1, "\n", "\r\n"), false)},
          {"UTF-16BE", utf16(latin1, true)},
          {"Latin-1", latin1},
          {"CRLF", replaced(text, "\n", "\r\n")},
          {"CR", replaced(text, "\n", "\r")},
          {"no final newline", text.substr(0, text.size() - 1)},
          {"trailing spaces", replaced(text, "\n", " \t \n")},
          {"minus from a PDF", replaced(replaced(text, "+---", "+−–−"), "-1*", "−1*")}};
}

std::string resultOf(const std::string& text) {
  const Scratch scratch;
  const Result result = runFile(scratch.write("a dir/é ü.yaml", text)).at(0);
  return result.id + " " + std::to_string(result.size);
}

TEST(OrdinaryFiles, ConfigurationsGiveTheCleanResult) {
  const std::string expected = resultOf(clean);
  ASSERT_TRUE(expected.ends_with(" 3"));
  for (const auto& [form, text] : savedForms(clean)) {
    EXPECT_EQ(resultOf(text), expected) << form;
  }
  const std::vector<std::pair<std::string, std::string>> typed{
      {"\"", ""},
      {"\"", "'"},
      {"\"-\"", "-  # odd"},
      {"\"-\"", "-1"},
      {"\"-\"", "[-]"},
      {"\"-\"", "−"},
      {"\"xxx+++\"", "xxx +++"},
      {"\"xxx+++\"", "X X X + + +"},
      {"\"xxx+++\"", "[x, x, x, +, +, +]"},
      {"\"+---\"", "[+, -, -, -]"},
      {"\"+---\"", "[+1, -1, -1, -1]"},
      {"\"+---\"", "[1,-1,-1,-1]"},
      {"\"+---\"", "+1 -1 -1 -1"},
      {"\"-+-\"", "- + -"},
      {"\"-+-\"", "-, +, -"},
      {"\"-+-\"", "[-,+,-]"},
      {"\"-+-\"", "[ - , + , - ]"},
      {"\"-+-\"", "\n      - '-'\n      - +\n      - -1"},
      {"\"-+-\"", "\n      - -\n      - +\n      - -"},
      {"our", "or"},
      {"# Café\n", "---\n"},
      {"C: \"-\"\n    H4: \"xxx+++\"\n    tau: \"-+-\"",
       "C: &odd -\n    H4: xxx+++\n    tau: [*odd, +, *odd]"},
      {"{dimension: 4, target: field}", "{<<: {dimension: 5, target: field}, dimension: 4}"}};
  for (const auto& [from, to] : typed) {
    const std::string text = replaced(clean, from, to);
    std::string found;
    EXPECT_EQ(refusal([&] { found = resultOf(text); }), "accepted") << to;
    EXPECT_EQ(found, expected) << to;
  }
}

TEST(OrdinaryFiles, SoDoModelFilesAndOperatorFiles) {
  const Scratch scratch;
  scratch.host("\"$CONFIGS/wilson.yaml\" --dimension 4");
  for (const auto& [command, text] : std::map<std::string, std::string>{
           {"import", "# Café\nFlavours: up dn = Psi\nDiscrete: P +---\nDiscrete: H4 xxx +++\n"},
           {"reduce wilson:4",
            "# Café\n+1*{\n\t+1*<Psi.D0l.Psi>\n\t-1*<Psi.D0.Psi>\n}\n-1*Psi.M.Psi\n"}}) {
    const std::string arguments = command + " 'my fïle.in'";
    scratch.write("my fïle.in", text);
    const Outcome expected = scratch.host(arguments);
    ASSERT_EQ(expected.status, 0) << expected.err;
    for (const auto& [form, saved] : savedForms(text)) {
      scratch.write("my fïle.in", saved);
      EXPECT_EQ(scratch.host(arguments).out, expected.out) << command << ": " << form;
    }
  }
}

TEST(OrdinaryFiles, AmbiguousSignsAreRefused) {
  for (const char* signs : {"0", "+ 1", "--", "+-", "11", "-1.0", "~", "yes", "±", "+2", "-10"}) {
    const std::string text = replaced(clean, "\"-\"", signs);
    EXPECT_TRUE(holds(refusal([&] { resultOf(text); }), {".yaml:11: ", "C"})) << signs;
  }
  // Four things, but only if "+ 1" is two of them.
  EXPECT_TRUE(holds(refusal([&] { resultOf(replaced(clean, "\"+---\"", "+ - - 1")); }),
                    {".yaml:10: ", "- 1"}));
}

} // namespace
} // namespace opbasis::test
