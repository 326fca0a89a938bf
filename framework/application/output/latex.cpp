#include "output/formats.hpp"
#include "output/summary.hpp"
#include "output/typesetter.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

constexpr std::string_view preamble = R"(\documentclass[a4paper,10pt]{article}
\usepackage{amsmath,array}
\setlength{\oddsidemargin}{-0.5cm}\setlength{\textwidth}{17cm}
\setlength{\topmargin}{-1.5cm}\setlength{\textheight}{24.5cm}
\setlength{\parindent}{0pt}
\newcommand{\slashD}{{D\mkern-11mu/\mkern2mu}}
% \operator{position}{formula}{note}
\newcommand{\operator}[3]{\par\smallskip\hangindent=5em
  \makebox[5em][l]{$\mathcal{O}_{#1}$}$#2$\quad{\small #3}\par}
\begin{document}
\raggedright
)";

/// Text in which the irreps of H(4) are set as τ with their indices.
std::string prose(const std::string& text) {
  std::string latex = escapeLatex(text);
  for (int k = 1; k <= 4 && text.find("tau_") != std::string::npos; ++k) {
    for (const int dimension : {1, 2, 3, 4, 6, 8}) {
      latex = replaced(latex, escapeLatex(fmt::format("tau_{}^({})", k, dimension)),
                       fmt::format(R"($\tau_{}^{{({})}}$)", k, dimension));
    }
  }
  return latex;
}

/// The column's type for the package array. `alignment` is l or r, or p for text that wraps.
std::string columnType(const Table& table, std::size_t column, char alignment) {
  constexpr std::size_t widestText = 20;
  std::size_t characters = 1;
  for (const std::vector<std::string>& row : table) {
    characters = std::max(characters, characterCount(row[column]));
  }
  constexpr double emsACharacter = 0.55; // A digit takes 0.5.
  if (alignment == 'p') {
    return fmt::format(R"(>{{\raggedright}}p{{{:.1f}em}})",
                       emsACharacter * static_cast<double>(std::min(characters + 2, widestText)));
  }
  return fmt::format("w{{{}}}{{{:.1f}em}}", alignment,
                     emsACharacter * static_cast<double>(characters));
}

/// A wide table is cut into parts that each repeat its first column, and a long one into parts
/// that each repeat its heading. Their widths are fixed, so they line up after one pass of LaTeX.
void writeTabular(std::ostream& out, const Table& table, std::string_view alignments) {
  constexpr std::size_t rowsAPart = 25;
  const std::size_t width = alignments.size() - 1;
  for (std::size_t first = 1; first < table[0].size(); first += width) {
    const std::size_t end = std::min(first + width, table[0].size());
    std::string columns = columnType(table, 0, alignments[0]);
    for (std::size_t k = first; k < end; ++k) {
      columns += columnType(table, k, alignments[1 + k - first]);
    }
    const auto writeRow = [&](const std::vector<std::string>& row) {
      out << prose(row[0]);
      for (std::size_t k = first; k < end; ++k) {
        out << " & " << escapeLatex(row[k]);
      }
      out << " \\tabularnewline\n";
    };
    for (std::size_t top = 1; top < table.size(); top += rowsAPart) {
      out << "\\par\\medskip{\\small\\setlength{\\tabcolsep}{4pt}\\begin{tabular}{" << columns
          << "}\n";
      writeRow(table[0]);
      out << "\\hline\n";
      for (std::size_t row = top; row < std::min(top + rowsAPart, table.size()); ++row) {
        writeRow(table[row]);
      }
      out << "\\end{tabular}}\\par\n";
    }
  }
}

} // namespace

void writeLatex(std::ostream& out, const Records& records, bool brief) {
  out << preamble << "\\section*{Operator bases}\n"
      << R"(Euclidean conventions: $\sigma_{\mu\nu}=\frac{i}{2}[\gamma_\mu,\gamma_\nu]$, $F_{\mu\nu}=[D_\mu,D_\nu]$,
$\overleftrightarrow{D}=D-\overleftarrow{D}$, $\mathrm{tr}(T^aT^b)=-\frac12\delta^{ab}$,
$(DF)_\mu=D_\nu F_{\nu\mu}-T^a\sum\bar\psi\gamma_\mu T^a\psi$.
)";
  writeTabular(out, sizeTable(records, false), "lpllrrrl");
  for (const Record& record : records) {
    const Details& details = record.data().details();
    out << "\\subsection*{" << escapeLatex(record.title()) << "}\n"
        << escapeLatex(verdict(record)) << ".\n\n";
    for (const std::string& line : findingsAndCaveats(details)) {
      out << prose(line) << "\n\n";
    }
    if (brief) {
      continue;
    }
    if (details.group && !details.group->classes.empty()) {
      writeTabular(out, classTable(*details.group), "rrl");
      writeTabular(out, characterTable(*details.group), "l" + std::string(20, 'r'));
    }
    const Typesetter typesetter(record);
    for (const auto& [role, heading] : sectionsOf(record)) {
      out << "\\subsubsection*{" << heading << "}\n";
      typesetter.formulas(role, latexMarkup(), [&](std::size_t k, const Typesetter::Lines& lines) {
        out << "\\operator{" << std::to_string(k) << "}{" << join(lines, "\n  ") << "}{"
            << prose(record.result().operators[k].note) << "}\n";
      });
    }
  }
  out << "\\end{document}\n";
}

} // namespace opbasis
