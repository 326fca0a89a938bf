#include "hadron_notation/hadron_text.hpp"
#include "output/formats.hpp"
#include "output/lattice_summary.hpp"
#include "output/one_loop_summary.hpp"
#include "output/summary.hpp"
#include "output/typesetter.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <utility>

namespace opbasis {
namespace {

/// Columns of numbers are set flush right.
void writeColumns(std::ostream& out, const Table& rows, std::string_view indent) {
  std::vector<std::size_t> widths(rows[0].size());
  std::vector<bool> numeric(rows[0].size(), true);
  for (const auto& row : rows) {
    for (std::size_t k = 0; k < row.size(); ++k) {
      widths[k] = std::max(widths[k], characterCount(row[k]));
      numeric[k] =
          numeric[k] && (&row == rows.data() ||
                         ((k > 0 || contains(row[k], '.')) &&
                          row[k].find_first_not_of("0123456789/-+j().−") == std::string::npos));
    }
  }
  for (const auto& row : rows) {
    std::string line(indent);
    for (std::size_t k = 0; k < row.size(); ++k) {
      line += numeric[k] ? fmt::format("{:>{}}  ", row[k], widths[k])
                         : fmt::format("{:<{}}  ", row[k], widths[k]);
    }
    out << line.substr(0, line.find_last_not_of(' ') + 1) << '\n';
  }
}

void writeMatrices(std::ostream& out, const Details& details) {
  std::vector<IrrepDetails> irreps = details.irreps.value_or(details.group->irreps);
  if (details.irrep) {
    irreps = {*details.irrep};
  }
  std::vector<std::string> done;
  for (const IrrepDetails& irrep : irreps) {
    const std::vector<std::string> lines = matrixLines(*details.group, irrep);
    if (!lines.empty() && !contains(done, irrep.name)) {
      out << (done.empty() ? "\n  How the rows transform\n" : "") << "    "
          << done.emplace_back(irrep.name) << "\n      " << join(lines, "\n      ") << '\n';
    }
  }
}

std::string noteOn(const ResultOperator& op) {
  return op.note.empty() ? "" : "  (" + op.note + ")";
}

/// At the end of several lines, the factor of an expansion would seem to be that of the last term.
std::string noteAfterLines(const Record& record, std::size_t position, std::size_t lines) {
  const ResultOperator& op = record.result().operators[position];
  const auto& lattice = record.data().details().lattice;
  return lines > 1 && lattice && !lattice->factors.empty() ? "  (the whole sum " + op.note + ")"
                                                           : noteOn(op);
}

/// What an operator is listed under: its copy of an irrep in a decomposition, else its template.
/// Papers list no templates.
std::vector<std::string> groupHeadings(const Record& record) {
  std::vector<std::string> headings;
  for (const ResultOperator& op : record.result().operators) {
    headings.push_back(record.data().style().literature ? "" : op.templateText + noteOn(op));
  }
  const std::optional<std::vector<IrrepDetails>>& irreps = record.data().details().irreps;
  if (record.data().kind() != ResultKind::Decomposition || !irreps) {
    return headings;
  }
  for (const IrrepDetails& irrep : *irreps) {
    for (std::size_t copy = 0; copy < irrep.copies.size(); ++copy) {
      for (const std::size_t position : irrep.copies[copy]) {
        if (position < headings.size()) {
          headings[position] = copyLabel(*irreps, irrep, copy);
        }
      }
    }
  }
  return headings;
}

void writeOperators(std::ostream& out, const Record& record, bool withIndices) {
  const Typesetter typesetter(record);
  const std::vector<std::string> groups = groupHeadings(record);
  const Style& style = record.data().style();
  for (const auto& [role, heading] : sectionsOf(record)) {
    out << "\n  " << heading << '\n';
    std::string previous;
    const auto write = [&](std::size_t position, const Typesetter::Lines& lines) {
      if (std::exchange(previous, groups[position]) != groups[position] && !previous.empty()) {
        out << "    " << groups[position] << '\n';
      }
      out << fmt::format(
          "      {:<7} {}{}\n", style.labelOf(position), join(lines, "\n              "),
          groups[position].empty() ? noteAfterLines(record, position, lines.size()) : "");
    };
    if (withIndices) {
      typesetter.formulas(role, unicodeMarkup(), write);
    } else {
      typesetter.components(role, write);
    }
  }
}

void writeParticles(std::ostream& out, const HadronDetails& hadrons, bool withIndices) {
  std::string_view heading = "\n  The particles\n";
  for (std::size_t k = 0; k < hadrons.particles.size(); ++k) {
    for (const ParticleOperator& op : hadrons.particles[k].operators) {
      out << std::exchange(heading, "") << "      "
          << particleFormula(hadrons.problem.particles[k], unicodeMarkup(), op.twiceI3, op.row)
          << " = " << (withIndices ? op.formula : replaced(op.text, "\n", "\n      ")) << '\n';
    }
  }
}

/// A long sum goes on in the next line.
void writeEquations(std::ostream& out, const std::vector<EquationList>& lists) {
  constexpr std::size_t width = 100;
  for (const auto& [heading, equations] : lists) {
    out << "\n  " << heading << '\n';
    for (const Equation& equation : equations) {
      std::string line = "      " + equation.left + " =";
      for (const std::string& term : equation.right) {
        if (&term != equation.right.data() &&
            characterCount(line) + characterCount(term) >= width) {
          out << std::exchange(line, std::string(13, ' ')) << '\n';
        }
        line += " " + term;
      }
      out << line << (equation.note.empty() ? "" : "   (" + equation.note + ")") << '\n';
    }
  }
}

void writeForPeople(std::ostream& out, const Records& records, bool brief, bool withIndices) {
  std::vector<std::string> assumedBefore;
  for (const Record& record : records) {
    const ResultKind kind = record.data().kind();
    Details details = record.data().details();
    if (std::exchange(assumedBefore, details.assumptions) == details.assumptions) {
      details.assumptions.clear();
    }
    const std::vector<std::string> lines = findingsAndCaveats(details);
    if ((brief || kind == ResultKind::Count) && lines.empty() && !details.lattice) {
      continue;
    }
    out << record.title() << ": " << verdict(record) << '\n';
    for (const std::string& line : lines) {
      out << "  " << line << '\n';
    }
    if (details.assumptions.empty() && !assumedBefore.empty()) {
      out << "  Assumed: as above.\n";
    }
    if (details.oneLoop && !details.oneLoop->onShell.empty()) {
      writeColumns(out << '\n', exponentTable(*details.oneLoop), "  ");
    }
    if (const std::vector<std::string> model = modelLines(record); !model.empty()) {
      out << "\n  " << join(model, "\n  ") << '\n';
    }
    if (const Table table = latticeTable(record); !table.empty()) {
      writeColumns(out << '\n', table, "  ");
    }
    if (!brief) {
      writeOperators(out, record, withIndices);
    }
    if (!brief && details.hadrons) {
      writeParticles(out, *details.hadrons, withIndices);
    }
    if (!brief && details.oneLoop) {
      writeEquations(out, oneLoopEquations(record, Algebra::Unicode));
    }
    if (!brief) {
      writeEquations(out, latticeEquations(record, Algebra::Unicode));
    }
    if (!brief && details.group && !details.group->classes.empty()) {
      writeColumns(out << '\n', classTable(*details.group), "  ");
      writeColumns(out << '\n', characterTable(*details.group), "  ");
    }
    const bool hasRows = !record.result().operators.empty() || kind == ResultKind::CharacterTable;
    if (!brief && details.group && hasRows) {
      writeMatrices(out, details);
    }
    out << '\n';
  }
  writeTable(out, records);
}

} // namespace

void writeReadable(std::ostream& out, const Records& records, bool brief) {
  writeForPeople(out, records, brief, true);
}

void writeComponents(std::ostream& out, const Records& records, bool brief) {
  writeForPeople(out, records, brief, false);
}

void writeTable(std::ostream& out, const Records& records, bool /*brief*/) {
  writeColumns(out, sizeTable(records), "");
}

} // namespace opbasis
