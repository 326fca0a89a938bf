#include "flavour/irrep_names.hpp"
#include "output/formats.hpp"
#include "output/summary.hpp"
#include "output/typesetter.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <cmath>
#include <set>

namespace opbasis {

/// report.html, which the build compiles in.
std::string_view reportPage();

namespace {

void writeRows(std::ostream& out, const Table& table, bool hasHeading = true) {
  out << "<div class=wide><table>";
  for (const std::vector<std::string>& row : table) {
    const bool heading = hasHeading && &row == table.data();
    out << (heading ? "<thead><tr>" : "<tr>");
    for (const std::string& cell : row) {
      out << (heading || (!hasHeading && &cell == row.data()) ? "<th>" : "<td>")
          << escapeHtml(cell);
    }
    out << (heading ? "</thead>\n" : "\n");
  }
  out << "</table></div>\n";
}

Table modelTable(const Model& model) {
  std::vector<std::string> flavours;
  for (const Flavour& f : model.alphabet.flavours()) {
    flavours.push_back(
        f.name + (f.members == std::vector{f.name} ? "" : " = (" + join(f.members, ", ") + ")") +
        (model.alphabet.hasPhoton() ? " with charge " + f.electricCharge.text() : ""));
  }
  std::vector<std::string> blocks;
  for (const Symbol symbol : model.alphabet.blockSymbols()) {
    if (symbol > Symbol::Gamma) {
      blocks.push_back(model.alphabet.block(symbol).name + ", printed as " +
                       model.alphabet.block(symbol).symbol);
    }
  }
  std::vector<std::string> generators;
  for (const Generator& generator : model.group.generators()) {
    generators.push_back(generator.name + ": " + generator.action.target().text());
  }
  std::vector<std::string> spurions;
  for (const SpurionTable& spurion : model.spurions) {
    spurions.push_back(spurion.name);
  }
  std::vector<std::string> flavourGroups;
  for (const FlavourGroup& group : model.alphabet.flavourGroups()) {
    flavourGroups.push_back(flavourGroupName(model.alphabet, group));
  }
  std::set<std::string> continuous;
  for (const ContinuousGenerator& generator : model.continuous) {
    continuous.insert(generator.name);
  }
  const char* const withoutFierz =
      flavourGroups.empty() ? "any number of flavours" : "the listed flavours, but none of Fierz";
  Table table{
      {"Flavours", flavours.empty() ? "none: pure gauge theory" : join(flavours, "; ")},
      {"Masses", flavours.empty() ? ""
                                  : std::array{"matrix", "degenerate", "none"}.at(
                                        static_cast<int>(model.masses))},
      {"Blocks", join(blocks, "; ")},
      {"Symmetries", join(generators, ", ")},
      {"Group order", std::to_string(model.group.order())},
      {"Flavour groups", join(flavourGroups, "; ")},
      {"Continuous symmetries", join({continuous.begin(), continuous.end()}, ", ")},
      {"Spurions", join(spurions, ", ")},
      {"Identities", fmt::format("those of {} and of {}",
                                 model.colourIdentities ? counted(model.colours, "colour")
                                                        : "any number of colours",
                                 model.flavourIdentities ? "the listed flavours" : withoutFierz)}};
  std::erase_if(table, [](const auto& row) { return row[1].empty(); });
  return table;
}

/// Bars on a logarithmic scale, since sizes grow exponentially with the dimension.
void writeChart(std::ostream& out, const std::vector<const Result*>& results) {
  constexpr int step = 84;
  constexpr int height = 150;
  std::int64_t largest = 1;
  for (const Result* result : results) {
    largest = std::max(largest, result->offShellSize);
  }
  out << fmt::format(
      R"(<svg role=img aria-label="Sizes by dimension" viewBox="0 0 {0} 215" width={0} text-anchor=middle>)",
      std::max<std::size_t>(results.size() * step, 340));
  int x = 6;
  for (const Result* result : results) {
    for (const auto& [size, kind, shift] :
         {std::tuple{result->size, "on", 0}, {result->offShellSize, "off", 35}}) {
      const auto bar = std::lround(height * std::log1p(size) / std::log1p(largest));
      out << fmt::format("<rect class={} x={} y={} width=33 height={} /><text x={} y={}>{}</text>",
                         kind, x + shift, 40 + height - bar, std::max(bar, 1L), x + shift + 16,
                         36 + height - bar, size);
    }
    out << fmt::format("<text x={} y=208>dimension {}</text>\n", x + 34, result->dimension->text());
    x += step;
  }
  out << "<g text-anchor=start><rect class=on x=6 y=2 width=10 height=10 /><text x=20 "
         "y=11>basis</text>"
         "<rect class=off x=70 y=2 width=10 height=10 /><text x=84 y=11>off shell</text>"
         "<text x=150 y=11>(logarithmic scale)</text></g></svg>\n";
}

/// Each model once, and a chart for each name under which it has results.
void writeModels(std::ostream& out, const Records& records) {
  std::set<std::string_view> shownModels;
  std::set<std::pair<std::string_view, std::string_view>> shownCharts;
  for (const Record& record : records) {
    const Result& first = record.result();
    if (first.model.empty() || !shownCharts.emplace(first.model, first.name).second) {
      continue;
    }
    if (shownModels.insert(first.model).second) {
      out << "<h2>Model: " << escapeHtml(oneLine(first.name)) << "</h2>\n";
      writeRows(out, modelTable(record.data().model()), false);
    }
    std::vector<const Result*> sized;
    for (const Record& other : records) {
      const Result& result = other.result();
      const bool isAlike = result.model == first.model && result.name == first.name;
      if (isAlike && result.dimension && !result.target.empty()) {
        sized.push_back(&result);
      }
    }
    if (!sized.empty()) {
      out << "<h3>Sizes: " << escapeHtml(oneLine(first.name)) << "</h3>\n";
      writeChart(out, sized);
    }
  }
}

std::string fieldContent(const Term& term) {
  const int quarks = 2 * countOf(term, Symbol::Quark);
  const bool photon = countOf(term, Symbol::Photon) > 0;
  const std::string text = quarks == 0   ? (photon ? "gauge" : "gluonic")
                           : quarks == 2 ? "two-quark"
                           : quarks == 4 ? "four-quark"
                                         : fmt::format("{}-quark", quarks);
  return photon ? text + " with photon" : text;
}

void writeResult(std::ostream& out, const Record& record, bool brief) {
  const Result& result = record.result();
  const Details& details = record.data().details();
  out << "<h2>" << escapeHtml(record.title()) << "</h2>\n<p>" << escapeHtml(verdict(record))
      << (result.certified ? ": an independent Molien–Weyl count gives both sizes." : ".") << '\n';
  for (const std::string& line : findings(details)) {
    out << "<br>" << escapeHtml(line) << '\n';
  }
  for (const std::string& warning : details.warnings) {
    out << "<p class=warning><strong>Warning:</strong> " << escapeHtml(warning) << '\n';
  }
  if (!details.assumptions.empty()) {
    out << "<p class=assumed>Assumed: " << escapeHtml(join(details.assumptions, " ")) << '\n';
  }
  if (brief) {
    return;
  }
  if (details.group && !details.group->classes.empty()) {
    writeRows(out, classTable(*details.group));
    writeRows(out, characterTable(*details.group));
  }
  const Typesetter typesetter(record);
  for (const Section& section : sectionsOf(record)) {
    out << "<div class=role><h3>" << section.heading << "</h3><table class=operators>\n";
    typesetter.formulas(
        section.role, htmlMarkup(), [&](std::size_t k, const Typesetter::Lines& lines) {
          const ResultOperator& op = result.operators[k];
          out << fmt::format(
              "<tr data-role={} data-fields=\"{}\"><td>[{}]<td class=formula>{}<td>{}\n",
              roleName(op.role), fieldContent(record.data().templateAt(k)), k, join(lines, "<br>"),
              escapeHtml(op.templateText) + (op.note.empty() ? "" : "<br>" + escapeHtml(op.note)));
        });
    out << "</table></div>\n";
  }
}

} // namespace

void writeHtml(std::ostream& out, const Records& records, bool brief) {
  constexpr std::string_view slot = "@CONTENT@";
  const std::string_view page = reportPage();
  out << page.substr(0, page.find(slot));
  writeRows(out, sizeTable(records));
  writeModels(out, records);
  out << R"(<p>σ<sub>μν</sub> = (i/2)[γ<sub>μ</sub>, γ<sub>ν</sub>], F<sub>μν</sub> = [D<sub>μ</sub>, D<sub>ν</sub>],
D<sup>↔</sup> = D − D<sup>←</sup>, and (DF)<sub>μ</sub> is the gluon's equation of motion.
<form><label>Role <select name=role><option value="">all<option value=basis>basis
<option value=eom>vanishing by the equations of motion<option value=total_derivative>total derivative</select></label>
<label>Fields <select name=fields><option value="">all</select></label>
<label>Template <input name=template size=12></label><output name=shown></output></form>
)";
  for (const Record& record : records) {
    writeResult(out, record, brief);
  }
  out << page.substr(page.find(slot) + slot.size());
}

} // namespace opbasis
