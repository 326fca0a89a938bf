#include "indexed/markup.hpp"
#include "output/formats.hpp"
#include "output/latex_formulas.hpp"
#include "output/latex_lattice.hpp"
#include "output/latex_one_loop.hpp"
#include "output/summary.hpp"

namespace opbasis {
namespace {

constexpr std::string_view fragmentHead =
    R"(% Operator bases from opbasis-host, to \input into a paper that loads amsmath.
% To restyle one of these macros, or to silence it, define it before this file is read.
\providecommand{\opbasisresult}[2]{\par\addvspace{\bigskipamount}%
  {\raggedright\noindent\textbf{#1:} #2.\par}\penalty300\relax}
\providecommand{\opbasisremark}[1]{\par{\raggedright\noindent\small #1\par}}
\providecommand{\opbasiswarning}[1]{\opbasisremark{\textbf{Warning:} #1}}
\providecommand{\opbasisassumption}[1]{\opbasisremark{\emph{Assumed:} #1}}
\providecommand{\opbasisrole}[1]{\par\medskip{\raggedright\noindent\emph{#1}\par}\nobreak}
\providecommand{\opbasisconventions}[1]{\par\medskip\opbasisremark{#1}\medskip}
)";

void writeEachInMacro(std::ostream& out, const Record& record, std::string_view macro,
                      const std::vector<std::string>& sentences) {
  for (const std::string& sentence : sentences) {
    out << macro << '{' << latexSentence(sentence, record) << "}\n";
  }
}

} // namespace

void writeLatexFragment(std::ostream& out, const Records& records, bool brief) {
  out << fragmentHead << operatorMacros() << oneLoopMacros(records);
  for (const Record& record : records) {
    const Details& details = record.data().details();
    out << "\n\\opbasisresult{" << escapeLatex(record.title()) << "}{"
        << latexSentence(verdict(record), record) << "}\n";
    writeEachInMacro(out, record, "\\opbasisremark", findings(details));
    writeEachInMacro(out, record, "\\opbasiswarning", details.warnings);
    writeEachInMacro(out, record, "\\opbasisassumption", details.assumptions);
    writeLatexExponents(out, record);
    writeLatexLattice(out, record, brief);
    if (brief) {
      continue;
    }
    for (const auto& [role, heading] : sectionsOf(record)) {
      out << "\\opbasisrole{" << heading << "}\n";
      writeLatexOperators(out, record, role, LineWidth::Column);
    }
    writeLatexParticles(out, record);
    writeLatexMixing(out, record, LineWidth::Column);
  }
  out << "\n\\opbasisconventions{" << conventionsInLatex() << "}\n";
}

} // namespace opbasis
