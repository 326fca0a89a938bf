#include "flavour/irrep_names.hpp"
#include "output/report/elements.hpp"
#include "output/report/parts.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <set>

namespace opbasis {
namespace {

Table modelTable(const Model& model) {
  std::vector<std::string> flavours;
  for (const Flavour& f : model.alphabet.flavours()) {
    flavours.push_back(
        f.name + (f.members == std::vector{f.name} ? "" : " = (" + join(f.members, ", ") + ")") +
        (model.alphabet.hasPhoton() ? " with charge " + f.electricCharge.text() : ""));
  }
  for (const int flavour : model.staticFlavours) {
    flavours[flavour] += " (static)";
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

} // namespace

void writeReportGroups(std::ostream& out, const Records& records) {
  for (const Record& record : records) {
    const std::optional<GroupDetails>& group = record.data().details().group;
    if (group && !group->classes.empty()) {
      out << "<h2>" << escapeHtml(record.title()) << "</h2>\n";
      writeTableElement(out, classTable(*group));
      writeTableElement(out, characterTable(*group));
    }
  }
}

void writeReportModels(std::ostream& out, const Records& records) {
  std::set<std::string_view> shown;
  for (const Record& record : records) {
    const Result& result = record.result();
    if (!result.model.empty() && shown.insert(result.model).second) {
      out << "<h2>Model: " << escapeHtml(oneLine(result.name)) << "</h2>\n";
      writeTableElement(out, modelTable(record.data().model()), Headings::FirstColumn);
    }
  }
}

} // namespace opbasis
