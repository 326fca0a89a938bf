// The commands that describe without computing: `plugins` and `check`.
#include "commands.hpp"
#include "terminal.hpp"

#include "count/count.hpp"
#include "loading/plugin_path.hpp"
#include "pipeline/pipeline.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <iostream>

namespace opbasis::host {
namespace {

void printRow(std::string_view heading, const std::vector<std::string>& items) {
  if (!items.empty()) {
    std::cout << fmt::format("  {:<17}{}\n", heading, join(items, ", "));
  }
}

void describePlugin(const Toolbox& toolbox) {
  const PluginIdentity& plugin = toolbox.plugins[0];
  std::cout << fmt::format("{} {} ({})\n", plugin.name, plugin.version, plugin.file.string());
  std::vector<std::string> transformations;
  for (const auto& entry : toolbox.transformations) {
    const int directions = askPlugin(describe("transformation", entry.first, entry.second),
                                     [&] { return entry.second->directions(); });
    transformations.push_back(
        directions == 1 ? entry.first : fmt::format("{}[0..{}]", entry.first, directions - 1));
  }
  printRow("transformations", transformations);
  printRow("Blocks", namesOf(toolbox.blocks));
  printRow("spurions", namesOf(toolbox.spurions));
  printRow("vetoes", namesOf(toolbox.vetoes));
  printRow("equations", namesOf(toolbox.equations));
  printRow("filters", namesOf(toolbox.filters));
  printRow("steps", namesOf(toolbox.steps));
}

std::string describeBlock(const BlockTable& block) {
  if (block.kind != BlockKind::Algebra) {
    return fmt::format("{}: {} value{}, dimension {}", block.name, block.size(),
                       block.size() == 1 ? "" : "s", block.massDimension.text());
  }
  const int n = block.fullMatrixSize();
  return fmt::format("{}: {} values, closed and associative{}", block.name, block.size(),
                     n > 0 ? fmt::format(", a basis of the {0} × {0} matrices", n) : "");
}

void describeModel(const NamedModel& named) {
  const Model& model = named.model;
  std::cout << trimmed("model " + named.name) << '\n';
  std::vector<std::string> generators;
  for (const Generator& generator : model.group.generators()) {
    generators.push_back(generator.name + " " + generator.action.target().text());
  }
  printRow("generators", generators);
  printRow("group", {fmt::format("order {}, of which {} act as mere phases", model.group.order(),
                                 model.group.diagonal().size())});
  for (const BlockTable& block : model.alphabet.blocks()) {
    if (block.name != "dM" && (block.name != "M" || model.masses != Masses::None) &&
        model.alphabet.flavourCount() > 0) {
      printRow("Block", {describeBlock(block)});
    }
  }
  printRow("equations", {model.spurions.empty()
                             ? "covariant under every generator"
                             : "covariant under every generator, and allowed by every spurion"});
  Problem typical;
  typical.units = model.alphabet.toUnits(6).value();
  const std::string why = whyNoCount(model, typical);
  printRow("certificate", {why.empty() ? "available" : "not available: " + why});
}

} // namespace

int plugins(const Arguments& arguments) {
  int status = 0;
  for (const auto& entry : PluginPath(arguments.options.pluginPath).available()) {
    try {
      Toolbox toolbox;
      loadPlugin(entry.second, toolbox);
      describePlugin(toolbox);
    } catch (const InputError& error) {
      tell(error.what());
      status = 2;
    }
  }
  return status;
}

int check(const Arguments& arguments) {
  const Pipeline pipeline(readTextFile(arguments.subject, arguments.options.limits.fileBytes),
                          arguments.subject, arguments.options);
  for (const NamedModel& model : pipeline.models()) {
    describeModel(model);
  }
  std::vector<std::string> steps;
  for (const Pipeline::Entry& entry : pipeline.entries()) {
    steps.push_back(entry.step);
  }
  std::cout << "pipeline: " << join(steps, ", ") << "\n" << arguments.subject << " is valid\n";
  return 0;
}

} // namespace opbasis::host
