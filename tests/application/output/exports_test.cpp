#include "application/output/browser.hpp"
#include "support/fixtures.hpp"
#include "support/tools.hpp"

#include "support/text.hpp"

namespace opbasis::test {
namespace {

/// Everything that one of the languages could take for code.
const std::string hostileName =
    R"(x\end{document}$%&#_^~{ '); DROP TABLE results; -- "]*) </table><script>document.title="hit"</script> `a' é ∞)";

class Exports : public testing::Test {
protected:
  Exports() {
    scratch_.write("c.yaml", "name: |\n  " + hostileName +
                                 "\n  .end\nplugins: [wilson]\n"
                                 "model: {flavours: [d, my_quark], blocks: [SU2], "
                                 "electric_charges: {d: 1, my_quark: 2}, " +
                                 hypercubic +
                                 "}\n"
                                 "pipeline: [basis: {dimension: [4, 6], continuum: true}]");
    EXPECT_EQ(scratch_
                  .shell("set -e; opbasis-host c.yaml; for c in staggered twisted-mass twist-two "
                         "bstar-pi; do "
                         "opbasis-host \"$CONFIGS/$c.yaml\"; done")
                  .status,
              0);
  }

  Outcome exportAll(const std::string& format, const std::string& then) const {
    return scratch_.shell("set -e; opbasis-host show " + join(scratch_.ids(), " ") + " --format " +
                          format + "; " + then);
  }

  Scratch scratch_;
};

TEST_F(Exports, SlowLatexCompilesAndShowsNamesAsText) {
  NEEDS_TOOLS("pdflatex", "pdftotext");
  const Outcome outcome = exportAll(
      "latex --output all.tex",
      "pdflatex -halt-on-error -interaction=nonstopmode all.tex >&2; pdftotext all.pdf -");
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_TRUE(holds(outcome.out, {"DROP TABLE results", "end{document}",
                                  "staggered, dimension 6, action", "Bstar pi", "(U+221E)"}));
}

TEST_F(Exports, SlowFormRunsAndKeepsEveryTerm) {
  NEEDS_TOOLS("form");
  const Outcome outcome = exportAll("form --output all.frm", "form -q all.frm");
  ASSERT_EQ(outcome.status, 0) << outcome.out;
  EXPECT_TRUE(holds(outcome.out, {"Bilinear([my_quark],", "Boost(-1,0,0)"}));
  const Outcome axial = scratch_.shell(
      "opbasis-host \"$CONFIGS/axial.yaml\" --format form > a.frm; form -q a.frm | tr -d ' \\n'");
  EXPECT_EQ(
      axial.out,
      "[1:0]=-Bilinear(Psi,Gamma(gw5),SU2(t1),D0,Psi)+Bilinear(Psi,D0l,Gamma(gw5),SU2(t1),Psi);"
      "[1:1]=+Bilinear(Psi,M,Gamma(gw5),SU2(t1),Psi);"
      "[1:2]=+Bilinear(Psi,Gamma(gw5),SU2(t1),Psi)*tr(M);"
      "[1:3]=+Deriv(0,Bilinear(Psi,Gamma(g5),SU2(t1),Psi));");
}

TEST(Form, SlowKeepsEachDerivativeWithItsField) {
  NEEDS_TOOLS("form");
  const Scratch scratch;
  scratch.write("c.yaml", configuration("", "operators: {text: ['tr(D[1].D[0].F[0,1].F[2,3])', "
                                            "'tr(D[0].F[0,1].D[1].F[2,3])']}"));
  EXPECT_EQ(
      scratch.shell("opbasis-host c.yaml --format form > c.frm; form -q c.frm | tr -d ' \\n'").out,
      "[1:0]=+tr(D(1),D(0),F(0,1),F(2,3));[1:1]=+tr(D(0),F(0,1),D(1),F(2,3));");
}

TEST(Latex, SlowALongTableIsAlignedAfterOnePass) {
  NEEDS_TOOLS("pdflatex", "pdftotext");
  const Scratch scratch;
  std::string steps = "count: {dimension: 12, as: a much longer name}";
  for (int k = 0; k < 30; ++k) {
    steps.insert(0, "basis: {dimension: 3, as: n" + std::to_string(k) + "}, ");
  }
  scratch.write("c.yaml", configuration(wilson, steps));
  // The left edges of the heading "target" and of every "action" below it.
  const Outcome outcome =
      scratch.shell(R"(set -e; opbasis-host c.yaml --brief --format latex > c.tex
      pdflatex -halt-on-error -interaction=nonstopmode c.tex >&2; pdftotext -bbox -l 1 c.pdf -  |
        grep -E '>(target|action)<' | head -33 | cut -d'"' -f2 | cut -d. -f1 | uniq -c)");
  EXPECT_EQ(split(trimmed(outcome.out), ' ').at(0), "33") << outcome.out;
  EXPECT_FALSE(holds(outcome.err, {"Rerun"}));
}

TEST_F(Exports, MathematicaHasBalancedBracketsOutsideItsStrings) {
  const std::string text = exportAll("mathematica", "").out;
  std::string open;
  bool inString = false;
  for (std::size_t k = 0; k < text.size(); ++k) {
    const char c = text[k];
    ASSERT_GT(c, 0);
    if (inString || c == '"') {
      k += c == '\\' ? 1 : 0;
      inString = inString != (c == '"');
    } else if (contains(std::string("([{"), c)) {
      open += c;
    } else if (const std::size_t kind = std::string(")]}").find(c); kind != std::string::npos) {
      ASSERT_TRUE(open.ends_with("([{"[kind])) << text.substr(0, k);
      open.pop_back();
    }
  }
  EXPECT_EQ(open, "");
  EXPECT_TRUE(holds(
      text,
      {R"(x\\end{document})", R"(\:00e9)",
       R"(+ Bilinear["Psi", Letter["M"], Letter["Gamma", "id_"], Letter["Taste", "id_"], "Psi"])"}));
}

TEST_F(Exports, SlowTheFragmentCompilesAndShowsNamesAsText) {
  NEEDS_TOOLS("pdflatex", "pdftotext");
  scratch_.write("paper.tex", R"(\documentclass{article}\usepackage{amsmath}
                                 \begin{document}\input{all}\end{document})");
  const Outcome outcome = exportAll(
      "latex-fragment --output all.tex",
      "pdflatex -halt-on-error -interaction=nonstopmode paper.tex >&2; pdftotext paper.pdf -");
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_TRUE(holds(outcome.out, {"DROP TABLE results", "end{document}", "Bstar pi"}));
}

TEST_F(Exports, SlowTheReportShowsNamesAsText) {
  NEEDS_TOOLS("chromium");
  ASSERT_EQ(exportAll("html --output all.html", "").status, 0);
  const auto seen = browse(scratch_, "all.html",
                           {"open", "value:document.title", "value:document.scripts.length",
                            "value:document.querySelector('.answer h2').textContent", "errors"});
  EXPECT_EQ(seen.at(0), "Operator bases");
  EXPECT_EQ(seen.at(1), 2);
  EXPECT_TRUE(holds(seen.at(2), {hostileName}));
  EXPECT_EQ(seen.at(3).dump(), "[]");
}

TEST_F(Exports, ARunAndShowAgreeInEveryFormat) {
  for (const std::string& format : formatNames()) {
    EXPECT_EQ(scratch_.host("\"$CONFIGS/staggered.yaml\" --dimension 6 --format " + format).out,
              scratch_.host("show staggered:6 --format " + format).out)
        << format;
  }
}

TEST_F(Exports, ANameIsTextInSql) {
  EXPECT_EQ(scratch_.shell("sqlite3 opbasis.db 'SELECT name FROM bases LIMIT 1'").out,
            hostileName + "\n.end\n\n");
}

} // namespace
} // namespace opbasis::test
