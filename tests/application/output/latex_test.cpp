#include "application/output/samples.hpp"
#include "support/fixtures.hpp"
#include "support/tools.hpp"

#include "indexed/markup.hpp"
#include "support/text.hpp"

namespace opbasis::test {
namespace {

class LatexFormats : public testing::Test {
protected:
  void run(const std::string& command) const {
    const Outcome outcome = scratch_.shell(command);
    ASSERT_EQ(outcome.status, 0) << outcome.err;
  }

  /// The text of NAME.pdf, after one pass in which nothing may stick out.
  std::string compiled(const std::string& name) const {
    const Outcome latex =
        scratch_.shell("pdflatex -halt-on-error -interaction=nonstopmode " + name);
    EXPECT_EQ(latex.status, 0) << latex.out;
    EXPECT_FALSE(holds(latex.out, {"Overfull"})) << latex.out;
    return scratch_.shell("pdftotext -raw " + name + ".pdf -").out;
  }

  std::string paper(const std::string& options, const std::string& body) const {
    scratch_.write("paper.tex", "\\documentclass[" + options + "]{article}\\usepackage{amsmath}\n" +
                                    "\\begin{document}\n" + body + "\n\\end{document}\n");
    return compiled("paper");
  }

  Scratch scratch_;
};

std::ptrdiff_t pagesIn(const std::string& text) {
  return std::count(text.begin(), text.end(), '\f');
}

/// The lines that hold operators, without their marks for breaks.
Texts operatorLinesIn(const std::string& latex) {
  Texts lines = split(replaced(latex, "\\allowbreak", ""), '\n');
  std::erase_if(lines, [](const std::string& line) {
    return !line.starts_with("\\operator{") && !line.starts_with("  + ") &&
           !line.starts_with("  - ");
  });
  return lines;
}

TEST(LatexMarkup, SetsDualsAndOrderedSums) {
  EXPECT_EQ(latexMarkup().symbol("F\u0303"), R"(\tilde{F})");
  EXPECT_EQ(latexMarkup().symbol("Fem\u0303"), R"(\widetilde{\mathrm{Fem}})");
  EXPECT_EQ(latexMarkup().subscript("μ<ν"), R"(_{\mu <\nu })");
}

TEST_F(LatexFormats, BothHaveTheSameOperators) {
  const std::string staggered = "\"$CONFIGS/staggered.yaml\" --dimension 6 --format ";
  const std::string document = scratch_.host(staggered + "latex").out;
  const std::string fragment = scratch_.host(staggered + "latex-fragment").out;
  EXPECT_EQ(operatorLinesIn(fragment), operatorLinesIn(document));
  EXPECT_TRUE(holds(document, {"\n\\operator{16}{\\bar{\\Psi }\\,M^{3}\\,\\Psi }{}\n"}));
  EXPECT_FALSE(holds(document, {"\\allowbreak"}));
  for (const char* ofADocument :
       {"\\documentclass", "\\usepackage", "\\setlength", "\\newcommand"}) {
    EXPECT_FALSE(holds(fragment, {ofADocument})) << ofADocument;
  }
}

TEST_F(LatexFormats, NumberFromOneInTheStyleOfTheLiterature) {
  const std::string plain = configuration(wilson, "basis: {dimension: 3}");
  scratch_.write("plain.yaml", plain);
  scratch_.write("styled.yaml", plain + "\nstyle: literature\n");
  for (const std::string format : {"latex", "latex-fragment"}) {
    EXPECT_TRUE(holds(scratch_.host("plain.yaml --format " + format).out, {"\n\\operator{0}{"}));
    EXPECT_TRUE(holds(scratch_.host("styled.yaml --format " + format).out, {"\n\\operator{1}{"}));
  }
}

TEST_F(LatexFormats, ABriefFragmentKeepsTheWarningsAndAssumptions) {
  const std::string fragment =
      scratch_.host("\"$CONFIGS/staggered.yaml\" --brief --format latex-fragment").out;
  EXPECT_TRUE(holds(fragment, {"\\opbasiswarning{For the listed flavours, only 30",
                               "\\opbasisassumption{Masses enter"}));
  EXPECT_EQ(operatorLinesIn(fragment), Texts{});
}

TEST_F(LatexFormats, SlowLongOperatorsBreakAcrossLinesAndPages) {
  NEEDS_TOOLS("pdflatex", "pdftotext");
  scratch_.write("long.yaml", longOperators());
  run("set -e; opbasis-host long.yaml --format latex --output whole.tex\n"
      "opbasis-host long.yaml --format latex-fragment --output part.tex");
  for (const std::string& text : {compiled("whole"), paper("onecolumn", "\\input{part}"),
                                  paper("twocolumn,12pt", "\\input{part}")}) {
    EXPECT_GE(pagesIn(text), 2);
    EXPECT_TRUE(holds(text, {"255", "256"})); // Coefficients of the last terms.
  }
}

TEST_F(LatexFormats, SlowNothingSticksOutInTheShippedTheories) {
  NEEDS_TOOLS("pdflatex", "pdftotext");
  run(showAllShipped("latex", "whole.tex"));
  run(showAllShipped("latex-fragment", "part.tex"));
  EXPECT_TRUE(holds(compiled("whole"), {"staggered, dimension 6"}));
  EXPECT_TRUE(holds(paper("twocolumn", "\\input{part}"), {"staggered, dimension 6"}));
}

TEST_F(LatexFormats, SlowAPaperCanRestyleTheFragmentAndInputItTwice) {
  NEEDS_TOOLS("pdflatex", "pdftotext");
  run("opbasis-host \"$CONFIGS/staggered.yaml\" --format latex-fragment --output part.tex");
  EXPECT_TRUE(holds(paper("", "\\input{part}\\input{part}"),
                    {"Warning: For the listed flavours", "Assumed: Masses enter", "Basis (39)"}));
  const std::string restyled = paper("", R"(\newcommand{\operator}[3]{\par Number #1: $#2$}
                                            \newcommand{\opbasisassumption}[1]{}\input{part})");
  EXPECT_TRUE(holds(restyled, {"Number 54:", "Warning"}));
  EXPECT_FALSE(holds(restyled, {"Assumed"}));
}

} // namespace
} // namespace opbasis::test
