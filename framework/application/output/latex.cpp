#include "indexed/markup.hpp"
#include "output/formats.hpp"
#include "output/latex_formulas.hpp"
#include "output/latex_lattice.hpp"
#include "output/latex_one_loop.hpp"
#include "output/summary.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

constexpr std::string_view pageSettings = R"(\documentclass[a4paper,10pt]{article}
\usepackage{amsmath,array}
\setlength{\oddsidemargin}{-0.5cm}\setlength{\textwidth}{17cm}
\setlength{\topmargin}{-1.5cm}\setlength{\textheight}{24.5cm}
\setlength{\parindent}{0pt}
)";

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
      out << latexProse(row[0]);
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
  out << pageSettings << operatorMacros() << oneLoopMacros(records)
      << "\\begin{document}\n\\raggedright\n"
      << "\\section*{Operator bases}\n"
      << conventionsInLatex() << '\n';
  writeTabular(out, sizeTable(records, false), "lpllrrrl");
  for (const Record& record : records) {
    const Details& details = record.data().details();
    out << "\\subsection*{" << escapeLatex(record.title()) << "}\n"
        << latexSentence(verdict(record), record) << ".\n\n";
    for (const std::string& line : findingsAndCaveats(details)) {
      out << latexSentence(line, record) << "\n\n";
    }
    writeLatexExponents(out, record);
    writeLatexLattice(out, record, brief);
    if (brief) {
      continue;
    }
    if (details.group && !details.group->classes.empty()) {
      writeTabular(out, classTable(*details.group), "rrl");
      writeTabular(out, characterTable(*details.group), "l" + std::string(20, 'r'));
    }
    for (const auto& [role, heading] : sectionsOf(record)) {
      out << "\\subsubsection*{" << heading << "}\n";
      writeLatexOperators(out, record, role, LineWidth::Page);
    }
    writeLatexParticles(out, record);
    writeLatexMixing(out, record, LineWidth::Page);
  }
  out << "\\end{document}\n";
}

} // namespace opbasis
