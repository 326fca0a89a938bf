#include "output/latex_formulas.hpp"

#include "hadron_notation/hadron_text.hpp"
#include "output/irrep_prose.hpp"
#include "output/typesetter.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

// An operator is a formula in a paragraph, so TeX can break it across lines and pages at any width.
// It prefers an \allowbreak, which a long operator has at its natural joints. Failing that it takes
// a thin space, and last of all a sign such as that in (D̸+M).

namespace opbasis {
namespace {

constexpr std::string_view slashedD = R"({D\mkern-11mu/\mkern2mu})";

constexpr std::string_view formulaMacros =
    R"(% A formula that can break between its terms and, if it must, between its factors.
\providecommand{\opbasisformula}[1]{$\binoppenalty=3000 \def\,{\penalty1000\mskip\thinmuskip}#1$}
% Its arguments are the number, the formula and a note.
\providecommand{\operator}[3]{\par\smallskip{\raggedright
  \advance\baselineskip by 0pt plus 1pt \lineskip=2pt plus 1pt \lineskiplimit=2pt
  \noindent\hangindent=3.5em \makebox[3.5em][l]{$\mathcal{O}_{#1}$}\opbasisformula{#2}%
  \if\relax\detokenize{#3}\relax\else\quad{\small #3}\fi\par}}
)";

/// A row of derivatives has no thin spaces. If it could fill a narrow column, it gets breaks.
std::string withBreaksAmongDerivatives(std::string term) {
  constexpr std::size_t longestUnbroken = 5;
  for (const std::string_view derivative : {"D_{", R"(\partial _{)"}) {
    const std::string afterAnother = fmt::format("}}{}", derivative);
    std::size_t count = 0;
    for (std::size_t at = term.find(afterAnother); at != std::string::npos;
         at = term.find(afterAnother, at + 1)) {
      ++count;
    }
    if (count >= longestUnbroken) {
      term = replaced(term, afterAnother, fmt::format(R"(}}\allowbreak {})", derivative));
    }
  }
  return term;
}

/// A line of the file for each term. What is likely to fit into a line of the page gets no breaks.
std::string breakableFormula(const Typesetter::Lines& terms, LineWidth width) {
  // A character of LaTeX makes at most some 1.5 points of print, in a usual operator.
  const std::size_t charactersInALine = width == LineWidth::Page ? 300 : 120;
  std::vector<std::string> lines;
  std::size_t characters = 0;
  for (std::string term : terms) {
    characters += term.size();
    if (term.size() > charactersInALine) {
      term = replaced(term, R"()\,()", R"()\,\allowbreak()");
    }
    lines.push_back(withBreaksAmongDerivatives(std::move(term)));
  }
  return join(lines, characters > charactersInALine ? "\\allowbreak\n  " : "\n  ");
}

} // namespace

std::string conventionsInLatex() {
  std::vector<std::string> formulas;
  formulas.reserve(euclideanConventions.size());
  for (const Convention& convention : euclideanConventions) {
    formulas.push_back(fmt::format("${}$", convention.latex));
  }
  return "Euclidean conventions: " + join(formulas, ",\n") + ".";
}

std::string operatorMacros() {
  return fmt::format("\\providecommand{{\\slashD}}{{{}}}\n{}", slashedD, formulaMacros);
}

std::string withoutMacros(std::string_view formula) {
  return replaced(formula, R"(\slashD)", slashedD);
}

std::string latexProse(const std::string& text) {
  return withTypesetIrreps(text, escapeLatex, R"($\tau_{}^{{({})}}$)");
}

void writeLatexOperators(std::ostream& out, const Record& record, Role role, LineWidth width) {
  const auto write = [&](std::size_t position, const Typesetter::Lines& terms) {
    out << "\\operator{" << std::to_string(record.data().style().numberOf(position)) << "}{"
        << breakableFormula(terms, width) << "}{"
        << latexProse(record.result().operators[position].note) << "}\n";
  };
  Typesetter(record).formulas(role, latexMarkup(), write);
}

void writeLatexParticles(std::ostream& out, const Record& record) {
  const auto& hadrons = record.data().details().hadrons;
  for (std::size_t k = 0; hadrons && k < hadrons->particles.size(); ++k) {
    for (const ParticleOperator& op : hadrons->particles[k].operators) {
      out << "\\par\\smallskip\\noindent\\opbasisformula{"
          << particleFormula(hadrons->problem.particles[k], latexMarkup(), op.twiceI3, op.row)
          << " = " << op.latex << "}\\par\n";
    }
  }
}

} // namespace opbasis
