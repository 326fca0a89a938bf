#include "application/output/browser.hpp"
#include "application/output/samples.hpp"
#include "support/fixtures.hpp"
#include "support/tools.hpp"

#include "notation/parser.hpp"
#include "output/report/elements.hpp"

namespace opbasis::test {
namespace {

/// Steps for `browse`.
const std::string shownText = "value:document.querySelector('output').value";
const std::string typesetAll = "run:dispatchEvent(new Event('beforeprint'))";
std::string numberOf(const std::string& selector) {
  return "value:document.querySelectorAll('" + selector + "').length";
}

class Report : public testing::Test {
protected:
  /// `arguments` are for the host.
  std::string writePage(const std::string& arguments) const {
    const Outcome outcome = scratch_.host(arguments + " --format html --output page.html");
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return readFile(scratch_ / "page.html");
  }

  std::vector<nlohmann::json> inChromium(const Texts& steps) const {
    return browse(scratch_, "page.html", steps);
  }

  const std::string staggered_ = "\"$CONFIGS/staggered.yaml\" --dimension 6";
  Scratch scratch_;
};

TEST(ReportElements, AFormulaCannotLeaveItsElement) {
  EXPECT_EQ(formulaElement("</script>&", "\"><b>'"),
            "<div class=formula data-latex=\"&#34;&#62;&#60;b&#62;&#39;\">"
            "<span class=unicode>&#60;/script&#62;&#38;</span></div>");
}

TEST_F(Report, LeadsWithTheAnswerItsWarningsAndItsAssumptions) {
  const std::string page = writePage("\"$CONFIGS/staggered.yaml\"");
  std::size_t at = page.find("<h1>");
  for (const char* part :
       {"2 operators (3 off shell), certified", "39 operators (55 off shell), certified",
        "only 30 of these 39", "Assumed in the 4 results above", "Masses enter", "Molien",
        "Basis (2)", "Basis (39)", "Total derivatives (9)", "Group order", "12288", "<svg",
        "Euclidean conventions"}) {
    at = page.find(part, at);
    ASSERT_NE(at, std::string::npos) << part;
  }
}

TEST_F(Report, StatesTheAssumptionsOfEachResultThatHasOthers) {
  scratch_.write("c.yaml", configuration(wilson, "basis: {dimension: [3, 4]}, "
                                                 "operators: {text: [Psi.Psi]}"));
  EXPECT_TRUE(
      holds(writePage("c.yaml"), {"Assumed in the 2 results above:</strong><ul>\n<li>Masses",
                                  "Assumed:</strong><ul>\n<li>The operators are not"}));
}

TEST_F(Report, PutsTheAssumptionsBeforeALongListOfAnswers) {
  scratch_.write("c.yaml", configuration(wilson, "count: {dimension: [3, 4, 5, 6, 7, 8, 9]}"));
  const std::string page = writePage("c.yaml");
  EXPECT_LT(page.find("Assumed in the next 7 results"), page.find("<section class=answer"));
}

TEST_F(Report, NumbersFromOneInTheStyleOfTheLiterature) {
  const std::string plain = configuration(wilson, "basis: {dimension: 3}");
  scratch_.write("plain.yaml", plain);
  scratch_.write("styled.yaml", plain + "\nstyle: literature\n");
  EXPECT_TRUE(holds(writePage("plain.yaml"), {"class=number>[0]<"}));
  EXPECT_TRUE(holds(writePage("styled.yaml"), {"class=number><i>O</i><sub>1</sub><"}));
}

TEST_F(Report, SlowABriefOneHasTheAnswerAlone) {
  NEEDS_TOOLS("chromium");
  writePage(staggered_ + " --brief");
  const auto seen =
      inChromium({"open", numberOf(".warning"), numberOf(".operator, form, a"), "errors"});
  EXPECT_EQ(seen.at(0), 1);
  EXPECT_EQ(seen.at(1), 0);
  EXPECT_EQ(seen.at(2).dump(), "[]");
}

TEST_F(Report, SlowReadsItsFiltersFromTheAddress) {
  NEEDS_TOOLS("chromium");
  writePage(staggered_);
  const auto seen = inChromium({"open", shownText, "open:#role=basis&fields=four-quark", shownText,
                                numberOf(".role:not([hidden])"),
                                "run:location.hash = 'role=total_derivative'", shownText});
  EXPECT_EQ(seen.at(0), "55 of 55 operators shown");
  EXPECT_EQ(seen.at(1), "32 of 55 operators shown");
  EXPECT_EQ(seen.at(2), 1);
  EXPECT_EQ(seen.at(3), "9 of 55 operators shown");
}

TEST_F(Report, SlowWritesItsFiltersToTheAddressAndLinksKeepThem) {
  NEEDS_TOOLS("chromium");
  writePage(staggered_);
  const auto seen = inChromium({"open", "click:input", "type:tr(D.F.D.F)", shownText,
                                "click:.answer a", "value:location.hash"});
  EXPECT_EQ(seen.at(0), "2 of 55 operators shown");
  EXPECT_EQ(seen.at(1), "#role=&fields=&template=tr%28D.F.D.F%29");
}

TEST_F(Report, SlowSetsAnIrrepWithIndicesAndFiltersByItsTypedName) {
  NEEDS_TOOLS("chromium");
  EXPECT_TRUE(
      holds(writePage("\"$CONFIGS/twist-two.yaml\""), {"Irreps: τ<sub>1</sub><sup>(1)</sup>"}));
  // Two copies of an irrep with eight rows.
  EXPECT_EQ(inChromium({"open:#template=tau_2^(8)", shownText}).at(0), "16 of 336 operators shown");
}

TEST_F(Report, SlowTypesetsEveryShippedOperatorWithoutTheNetwork) {
  NEEDS_TOOLS("chromium");
  ASSERT_EQ(scratch_.shell(showAllShipped("html", "page.html")).status, 0);
  const auto seen = inChromium(
      {"open", typesetAll, numberOf(".formula.typeset"), numberOf(".formula:not(.typeset)"),
       "value:[...document.fonts].map(font => font.status)", "errors", "requests"});
  EXPECT_GT(seen.at(0), 1000);
  EXPECT_EQ(seen.at(1), 0);
  EXPECT_EQ(seen.at(2).get<Texts>(), Texts(4, "loaded"));
  EXPECT_EQ(seen.at(3).dump(), "[]");
  EXPECT_EQ(seen.at(4).dump(), "[]");
}

TEST_F(Report, SlowTypesetsOnlyWhatIsNearTheWindow) {
  NEEDS_TOOLS("chromium");
  writePage("\"$CONFIGS/staggered.yaml\" --dimension 8");
  const std::string last = ".role:last-child .batch:last-child .operator:last-child";
  const auto seen =
      inChromium({"open", shownText, numberOf(".operator .typeset"), numberOf(last + " .katex"),
                  "scroll:" + last, numberOf(last + " .katex"), numberOf(".operator .typeset")});
  EXPECT_EQ(seen.at(0), "1223 of 1223 operators shown");
  EXPECT_GT(seen.at(1), 0);
  EXPECT_LT(seen.at(1), 30);
  EXPECT_EQ(seen.at(2), 0);
  EXPECT_GT(seen.at(3), 0);
  EXPECT_LT(seen.at(4), 100);
}

TEST_F(Report, SlowAFormulaIsTextWithoutScriptsAndCanBeFoundWithThem) {
  NEEDS_TOOLS("chromium");
  writePage(staggered_);
  const std::string find = "value:window.find('Ψ̄ M³ Ψ', true)";
  const auto seen = inChromium({"open", numberOf(".operator:first-child .typeset"), find,
                                "without_scripts", "open", numberOf(".katex"), find,
                                "value:document.querySelector('form').checkVisibility()"});
  EXPECT_GT(seen.at(0), 0);
  EXPECT_EQ(seen.at(1), true);
  EXPECT_EQ(seen.at(2), 0);
  EXPECT_EQ(seen.at(3), true);
  EXPECT_EQ(seen.at(4), false);
}

TEST_F(Report, SlowPrintsAllThatIsShownAsMathematics) {
  NEEDS_TOOLS("chromium", "pdftotext", "pdffonts");
  writePage(staggered_);
  const auto seen =
      inChromium({"open:#role=basis", "print:page.pdf", numberOf(".operator .typeset")});
  EXPECT_EQ(seen.at(0), 39);
  const std::string printed = scratch_.shell("pdftotext page.pdf -; pdffonts page.pdf").out;
  EXPECT_TRUE(holds(printed, {"[16]", "[54]", "KaTeX_Math-Italic"}));
  EXPECT_FALSE(holds(printed, {"Copy"}));
  EXPECT_FALSE(holds(printed, {"Total derivatives"}));
}

TEST_F(Report, SlowLongOperatorsWrapOnAPhone) {
  NEEDS_TOOLS("chromium");
  scratch_.write("long.yaml", longOperators());
  writePage("long.yaml");
  const std::string pageWidth = "value:document.documentElement.scrollWidth";
  const std::string formulasThatScroll = R"(value:[...document.querySelectorAll('.formula')]
      .filter(formula => formula.scrollWidth > formula.clientWidth + 2).length)";
  const auto seen = inChromium({"width:390", "open", typesetAll, pageWidth, formulasThatScroll,
                                "without_scripts", "open", pageWidth});
  EXPECT_EQ(seen.at(0), 390);
  EXPECT_EQ(seen.at(1), 0);
  EXPECT_EQ(seen.at(2), 390);
}

TEST_F(Report, SlowWhatIsCopiedAsInputReadsBackAsThatOperator) {
  NEEDS_TOOLS("chromium");
  writePage("\"$CONFIGS/wilson.yaml\" --dimension 5");
  const Texts copied = inChromium({"open", "copy_each:input"}).at(0).get<Texts>();
  const Record stored = runWhole(wilson, "basis: {dimension: 5}").at(0);
  Texts expected;
  for (const Role role : {Role::Basis, Role::Eom, Role::TotalDerivative}) {
    const Texts texts = textsOf(stored.result(), role);
    expected.insert(expected.end(), texts.begin(), texts.end());
  }
  ASSERT_EQ(copied.size(), expected.size());
  const Model model = compile(wilson);
  for (std::size_t k = 0; k < copied.size(); ++k) {
    EXPECT_FALSE(holds(copied[k], {"\n"}));
    EXPECT_EQ(parseOperator(model, copied[k]), parseOperator(model, expected[k])) << copied[k];
  }
}

TEST_F(Report, SlowWhatIsCopiedAsLatexCompilesWithAmsmathAlone) {
  NEEDS_TOOLS("chromium", "pdflatex");
  writePage("\"$CONFIGS/wilson.yaml\" --dimension 5");
  const Texts copied = inChromium({"open", "copy_each:latex"}).at(0).get<Texts>();
  EXPECT_TRUE(holds(join(copied, " "), {R"(\sigma _{\mu \nu })", R"({D\mkern-11mu/)"}));
  scratch_.write("paper.tex", R"(\documentclass{article}\usepackage{amsmath}\begin{document}\[)" +
                                  join(copied, "\\]\n\\[") + R"(\]\end{document})");
  const Outcome latex = scratch_.shell("pdflatex -halt-on-error -interaction=nonstopmode paper");
  EXPECT_EQ(latex.status, 0) << latex.out;
}

TEST_F(Report, SlowCopiesWhereTheBrowserWithholdsItsClipboard) {
  NEEDS_TOOLS("chromium");
  writePage(staggered_);
  const auto seen = inChromium(
      {"open", "run:delete Navigator.prototype.clipboard", "click:button[name=input]", "paste",
       "run:document.execCommand = () => false; prompt = (_, text) => { window.offered = text; }",
       "click:button[name=latex]", "value:offered"});
  EXPECT_EQ(seen.at(0), "Ψ̄ M³ Ψ");
  EXPECT_EQ(seen.at(1), R"(\bar{\Psi }\,M^{3}\,\Psi )");
}

} // namespace
} // namespace opbasis::test
