#include "output/formats.hpp"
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
      numeric[k] = numeric[k] &&
                   (&row == rows.data() ||
                    (k > 0 && row[k].find_first_not_of("0123456789/-+j()") == std::string::npos));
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

Typesetter::Lines componentLines(const std::string& text) {
  Typesetter::Lines lines = split(text, '\n');
  if (lines.size() > 2 && lines[0] == "+1*{") {
    lines = {lines.begin() + 1, lines.end() - 1};
  }
  std::transform(lines.begin(), lines.end(), lines.begin(), trimmed);
  return lines;
}

void writeOperators(std::ostream& out, const Result& result, bool withIndices) {
  const std::optional<Typesetter> typesetter =
      withIndices ? std::optional(Typesetter(result)) : std::nullopt;
  for (const auto& [role, heading] : sectionsOf(result)) {
    out << "\n  " << heading << '\n';
    std::string previous;
    const auto write = [&](std::size_t position, const Typesetter::Lines& lines) {
      const ResultOperator& op = result.operators[position];
      const bool byNote = result.step == "decompose";
      std::string group = byNote ? op.note.substr(0, op.note.rfind(',')) : op.templateText;
      group += byNote || op.note.empty() ? "" : "  (" + op.note + ")";
      if (std::exchange(previous, group) != group) {
        out << "    " << group << '\n';
      }
      out << fmt::format("      {:<7} {}\n", fmt::format("[{}]", position),
                         join(lines, "\n              "));
    };
    if (typesetter) {
      typesetter->formulas(role, unicodeMarkup(), write);
      continue;
    }
    for (std::size_t k = 0; k < result.operators.size(); ++k) {
      if (result.operators[k].role == role) {
        write(k, componentLines(result.operators[k].text));
      }
    }
  }
}

void writeForPeople(std::ostream& out, const Results& results, bool brief, bool withIndices) {
  std::vector<std::string> assumedBefore;
  for (const Result& result : results) {
    Details details = detailsOf(result);
    if (std::exchange(assumedBefore, details.assumptions) == details.assumptions) {
      details.assumptions.clear();
    }
    const std::vector<std::string> lines = findingsAndCaveats(details);
    if ((brief || result.step == "count") && lines.empty()) {
      continue;
    }
    out << title(result) << ": " << verdict(result) << '\n';
    for (const std::string& line : lines) {
      out << "  " << line << '\n';
    }
    if (details.assumptions.empty() && !assumedBefore.empty()) {
      out << "  Assumed: as above.\n";
    }
    if (!brief) {
      writeOperators(out, result, withIndices);
    }
    if (!brief && details.group && !details.group->classes.empty()) {
      writeColumns(out << '\n', classTable(*details.group), "  ");
      writeColumns(out << '\n', characterTable(*details.group), "  ");
    }
    if (!brief && details.group && (!result.operators.empty() || result.step == "group")) {
      writeMatrices(out, details);
    }
    out << '\n';
  }
  writeTable(out, results);
}

} // namespace

void writeReadable(std::ostream& out, const Results& results, bool brief) {
  writeForPeople(out, results, brief, true);
}

void writeComponents(std::ostream& out, const Results& results, bool brief) {
  writeForPeople(out, results, brief, false);
}

void writeTable(std::ostream& out, const Results& results, bool /*brief*/) {
  writeColumns(out, sizeTable(results), "");
}

} // namespace opbasis
