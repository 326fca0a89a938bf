#include "output/summary.hpp"

#include "output/lattice_summary.hpp"
#include "output/one_loop_summary.hpp"
#include "results/combination.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {

namespace {

/// Only if one of the records has exponents.
void addExponentColumns(Table& table, const std::vector<Record>& records) {
  const auto hasExponents = [](const Record& record) {
    return record.data().kind() == ResultKind::Anomalous;
  };
  if (std::none_of(records.begin(), records.end(), hasExponents)) {
    return;
  }
  table[0].insert(table[0].end(), {"Nf", "lowest exponent"});
  for (std::size_t k = 0; k < records.size(); ++k) {
    const OneLoopDetails* oneLoop =
        hasExponents(records[k]) ? records[k].data().details().oneLoop.get() : nullptr;
    table[k + 1].push_back(oneLoop != nullptr ? std::to_string(oneLoop->seaFlavours) : "-");
    table[k + 1].push_back(
        oneLoop != nullptr && !oneLoop->onShell.empty() ? lowestExponent(*oneLoop) : "-");
  }
}

/// The quarks or the hadrons that the operators are made of.
std::vector<std::string> contentFindings(const Details& details) {
  std::vector<std::string> lines;
  if (const auto& fields = details.fields) {
    std::vector<std::string> names = fields->quarks;
    for (const std::string& name : fields->antiquarks) {
      names.push_back("anti-" + name);
    }
    if (!names.empty()) {
      lines.push_back("Net quarks: " + join(names, ", "));
    }
    if (fields->isospin) {
      lines.push_back("Isospin: " + fields->isospin->text());
    }
  }
  if (const auto& hadrons = details.hadrons) {
    for (const Particle& particle : hadrons->problem.particles) {
      lines.push_back(fmt::format("Particle {}: {}, isospin {}", particle.name, particle.irrep,
                                  Rational(particle.twiceIsospin, 2).text()));
    }
  }
  return lines;
}

} // namespace

std::string verdict(const Record& record) {
  const ResultKind kind = record.data().kind();
  const Result& result = record.result();
  if (kind == ResultKind::CharacterTable) {
    return "character table";
  }
  if (const auto& oneLoop = record.data().details().oneLoop) {
    return oneLoopVerdict(*oneLoop);
  }
  if (const auto& lattice = record.data().details().lattice) {
    if (std::string own = latticeVerdict(*lattice); !own.empty()) {
      return own;
    }
  }
  std::string text = counted(result.size, "operator");
  if (isReduced(kind) || kind == ResultKind::Count) {
    text += fmt::format(" ({} off shell)", result.offShellSize);
  }
  if (isReduced(kind) || record.data().details().hadrons) {
    text += result.certified ? ", certified" : ", not certified: " + result.whyUncertified;
  }
  return text;
}

std::vector<std::string> findings(const Details& details) {
  std::vector<std::string> lines;
  if (const auto& group = details.group) {
    lines.push_back(fmt::format("Group: {}{}{}", group->name, group->name.empty() ? "" : ", ",
                                counted(group->order, "element")));
    lines.back() += group->irreps.empty() ? "" : ", " + counted(std::ssize(group->irreps), "irrep");
  }
  if (details.irreps) {
    std::vector<std::string> parts;
    for (const IrrepDetails& irrep : *details.irreps) {
      parts.push_back((irrep.copies.size() > 1 ? fmt::format("{} × ", irrep.copies.size()) : "") +
                      irrepLabel(irrep));
    }
    lines.push_back("Irreps: " + (parts.empty() ? "none" : join(parts, ", ")));
  }
  if (details.irrep) {
    Coefficients rows;
    for (std::size_t row = 0; row < details.rows.size(); ++row) {
      if (!details.rows[row].isZero()) {
        rows[row] = details.rows[row];
      }
    }
    lines.push_back("Irrep: " + irrepLabel(*details.irrep) + ", " + combinationText(rows, "row "));
  }
  std::ranges::move(contentFindings(details), std::back_inserter(lines));
  if (!details.flavourIrreps.empty()) {
    lines.push_back("Flavour irrep: " + join(details.flavourIrreps, " + "));
    if (const std::optional<Sizes>& multiplets = details.multiplets) {
      lines.back() += fmt::format(", in {} ({} off shell)",
                                  counted(multiplets->onShell, "multiplet"), multiplets->offShell);
    }
  }
  if (const auto& power = details.powerDivergence) {
    lines.push_back("Power divergence: mixing with this dimension comes with 1/a" +
                    (*power == 1 ? "" : "^" + power->text()));
  }
  if (details.oneLoop) {
    const std::vector<std::string> more = oneLoopFindings(*details.oneLoop);
    lines.insert(lines.end(), more.begin(), more.end());
  }
  if (details.lattice) {
    std::ranges::move(latticeFindings(*details.lattice), std::back_inserter(lines));
  }
  lines.insert(lines.end(), details.remarks.begin(), details.remarks.end());
  return lines;
}

std::vector<std::string> caveats(const Details& details) {
  std::vector<std::string> lines;
  lines.reserve(details.warnings.size() + details.assumptions.size());
  for (const std::string& warning : details.warnings) {
    lines.push_back("Warning: " + warning);
  }
  for (const std::string& assumption : details.assumptions) {
    lines.push_back("Assumed: " + assumption);
  }
  return lines;
}

std::vector<std::string> findingsAndCaveats(const Details& details) {
  std::vector<std::string> lines = findings(details);
  for (std::string& line : caveats(details)) {
    lines.push_back(std::move(line));
  }
  return lines;
}

std::vector<std::string> matrixLines(const GroupDetails& group, const IrrepDetails& irrep) {
  std::vector<std::string> lines;
  for (std::size_t g = 0; g < irrep.matrices.size(); ++g) {
    std::vector<std::string> moves;
    for (std::size_t j = 0; j < irrep.matrices[g].size(); ++j) {
      Coefficients image;
      for (std::size_t i = 0; i < irrep.matrices[g].size(); ++i) {
        if (!irrep.matrices[g][i][j].isZero()) {
          image[i] = irrep.matrices[g][i][j];
        }
      }
      if (image != Coefficients{{j, 1}}) {
        moves.push_back(fmt::format("r{} → {}", j + 1, combinationText(image, "r")));
      }
    }
    if (!moves.empty()) {
      lines.push_back(group.generators[g] + ": " + join(moves, ", "));
    }
  }
  return lines;
}

Table classTable(const GroupDetails& group) {
  Table table{{"class", "size", "element"}};
  for (const auto& [element, size] : group.classes) {
    table.push_back({std::to_string(table.size()), std::to_string(size), element});
  }
  return table;
}

Table characterTable(const GroupDetails& group) {
  Table table{{"class"}};
  for (std::size_t k = 1; k <= group.classes.size(); ++k) {
    table[0].push_back(std::to_string(k));
  }
  for (const IrrepDetails& irrep : group.irreps) {
    std::transform(irrep.characters.begin(), irrep.characters.end(),
                   std::back_inserter(table.emplace_back(1, irrep.name)), plainText);
  }
  return table;
}

Table sizeTable(const std::vector<Record>& records, bool withReasons) {
  Table table{{"id", "name", "step", "target", "dimension", "size", "off shell", "certified"}};
  for (const Record& record : records) {
    const Result& r = record.result();
    std::string uncertified = "-";
    if (isReduced(record.data().kind())) {
      uncertified = withReasons ? "no: " + r.whyUncertified : "no";
    }
    table.push_back({r.id, oneLine(r.name), r.step, r.target.empty() ? "-" : r.target,
                     r.dimension ? r.dimension->text() : "-", std::to_string(r.size),
                     std::to_string(r.offShellSize), r.certified ? "yes" : uncertified});
  }
  addExponentColumns(table, records);
  return table;
}

void addLinesOfTable(const Table& table, std::vector<std::string>& lines) {
  for (std::size_t row = 1; row < table.size(); ++row) {
    std::vector<std::string> cells;
    for (std::size_t k = 0; k < table[row].size(); ++k) {
      if (!table[row][k].empty()) {
        cells.push_back(table[0][k] + ": " + table[row][k]);
      }
    }
    lines.push_back(join(cells, "; "));
  }
}

void addLinesOfEquations(const std::vector<EquationList>& lists, std::vector<std::string>& lines) {
  for (const EquationList& list : lists) {
    for (const auto& [left, right, note] : list.equations) {
      lines.push_back(left + " = " + sumText(right) + (note.empty() ? "" : "  (" + note + ")"));
    }
  }
}

bool listsRole(const Record& record, Role role) {
  const Details& details = record.data().details();
  const bool hasOnlyBasis = details.oneLoop ? !details.oneLoop->isOffShell()
                                            : details.lattice && details.lattice->improvement;
  return role == Role::Basis || !hasOnlyBasis;
}

std::vector<Section> sectionsOf(const Record& record) {
  const Result& result = record.result();
  std::vector<Section> sections;
  for (const auto& [role, heading] :
       {std::pair{Role::Basis, isReduced(record.data().kind()) ? "Basis" : "Operators"},
        {Role::Eom, "Vanishing by the equations of motion"},
        {Role::TotalDerivative, "Total derivatives"}}) {
    const auto count =
        std::count_if(result.operators.begin(), result.operators.end(),
                      [wanted = role](const ResultOperator& op) { return op.role == wanted; });
    if (count > 0 && listsRole(record, role)) {
      sections.push_back({role, fmt::format("{} ({})", heading, count)});
    }
  }
  return sections;
}

} // namespace opbasis
