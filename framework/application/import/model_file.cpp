#include "import/model_file.hpp"

#include "import/model_statements.hpp"
#include "loading/plugin_path.hpp"
#include "results/json.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

bool provides(const Toolbox& toolbox, const Need& need) {
  switch (need.kind) {
  case Need::Kind::Transformation:
    return toolbox.transformations.contains(need.name);
  case Need::Kind::Block:
    return toolbox.blocks.contains(need.name);
  case Need::Kind::Spurion:
    return toolbox.spurions.contains(need.name) || toolbox.vetoes.contains(need.name);
  }
  return false;
}

/// Again and again the plugin that meets the most of the open needs. In a tie, the one named after
/// the Python module wins, and then the one with the most transformations.
std::vector<std::string> choosePlugins(const ModelStatements& model, const RunOptions& options,
                                       Toolbox& toolbox) {
  std::vector<std::string> chosen;
  while (true) {
    std::tuple<std::ptrdiff_t, bool, std::size_t> bestScore{0, true, SIZE_MAX};
    std::optional<std::pair<std::string, Toolbox>> best;
    for (const auto& [name, path] : PluginPath(options.pluginPath).available()) {
      Toolbox larger = toolbox;
      try {
        loadPlugin(path, larger);
      } catch (const InputError&) {
        continue; // It is broken, or provides a name that a chosen one has.
      }
      const auto isNewlyMet = [&](const Need& need) {
        return provides(larger, need) && !provides(toolbox, need);
      };
      const std::tuple score{std::count_if(model.needs.begin(), model.needs.end(), isNewlyMet),
                             name == model.module, larger.transformations.size()};
      if (score > bestScore) {
        bestScore = score;
        best = {name, larger};
      }
    }
    if (!best) {
      return chosen;
    }
    chosen.push_back(best->first);
    toolbox = best->second;
  }
}

void checkSignCounts(const ModelStatements& model, const Toolbox& toolbox) {
  for (const Need& need : model.needs) {
    if (need.kind != Need::Kind::Transformation || !provides(toolbox, need)) {
      continue;
    }
    const int directions =
        askPlugin(need.name, [&] { return toolbox.transformations.at(need.name)->directions(); });
    if (directions != std::ssize(need.signs)) {
      throw InputError(fmt::format("{}: {} needs {}, but has {}", need.place, need.name,
                                   counted(directions, "sign"), need.signs.size()));
    }
  }
}

std::string lackingIn(const Toolbox& toolbox, const ModelStatements& model) {
  const std::array kindNames{"transformation", "Block", "spurion"};
  std::vector<std::string> lines;
  for (const Need& need : model.needs) {
    if (!provides(toolbox, need)) {
      lines.push_back(fmt::format("{}: no plugin provides the {} {}", need.place,
                                  kindNames.at(static_cast<std::size_t>(need.kind)), need.name));
    }
  }
  return join(lines, "\n");
}

Target targetOf(const ModelStatements& model) {
  for (const Need& need : model.needs) {
    for (const std::optional<Phase>& sign : need.signs) {
      if (sign && !sign->isOne()) {
        return Target::Field;
      }
    }
  }
  return Target::Action;
}

std::string signsText(const Need& transformation) {
  std::string text;
  for (const std::optional<Phase>& sign : transformation.signs) {
    text += sign ? sign->text() : "x";
  }
  return text;
}

/// The key `model` of a configuration.
std::string modelYaml(const ModelStatements& model) {
  std::vector<std::string> flavours;
  flavours.reserve(model.flavours.size());
  for (const FlavourVector& vector : model.flavours) {
    flavours.push_back(fmt::format("{}: [{}]", vector.name, join(vector.members, ", ")));
  }
  std::map<Need::Kind, std::vector<std::string>> names;
  std::string symmetries;
  for (const Need& need : model.needs) {
    names[need.kind].push_back(need.name);
    if (need.kind == Need::Kind::Transformation) {
      symmetries += fmt::format("    {}: \"{}\"\n", need.name, signsText(need));
    }
  }

  std::string yaml = "model:\n";
  if (!flavours.empty()) {
    yaml += "  flavours: {" + join(flavours, ", ") + "}\n";
  }
  if (names.contains(Need::Kind::Block)) {
    yaml += "  blocks: [" + join(names.at(Need::Kind::Block), ", ") + "]\n";
  }
  yaml += "  symmetries:\n" + symmetries;
  if (names.contains(Need::Kind::Spurion)) {
    yaml += "  spurions: [" + join(names.at(Need::Kind::Spurion), ", ") + "]\n";
  }
  return yaml;
}

/// The same as settings.
Setting modelSetting(const ModelStatements& model, const std::string& place) {
  using Kind = Setting::Kind;
  std::vector<Setting> flavours;
  for (const FlavourVector& vector : model.flavours) {
    std::vector<Setting> members;
    members.reserve(vector.members.size());
    for (const std::string& member : vector.members) {
      members.emplace_back(Kind::Scalar, vector.place, member);
    }
    flavours.push_back(
        Setting(Kind::List, vector.place, {}, members).withKey(vector.name, vector.place));
  }
  std::map<Need::Kind, std::vector<Setting>> items;
  for (const Need& need : model.needs) {
    const bool hasSigns = need.kind == Need::Kind::Transformation;
    items[need.kind].push_back(
        hasSigns ? Setting(Kind::Scalar, need.place, signsText(need)).withKey(need.name, need.place)
                 : Setting(Kind::Scalar, need.place, need.name));
  }

  const auto entry = [&](const char* key, Kind kind, const std::vector<Setting>& children) {
    return Setting(kind, place, {}, children).withKey(key, place);
  };
  return {Kind::Map,
          place,
          {},
          {entry("flavours", Kind::Map, flavours),
           entry("blocks", Kind::List, items[Need::Kind::Block]),
           entry("symmetries", Kind::Map, items[Need::Kind::Transformation]),
           entry("spurions", Kind::List, items[Need::Kind::Spurion])}};
}

} // namespace

Translation translateModelFile(const std::string& text, const std::filesystem::path& file,
                               const RunOptions& options, const std::vector<std::string>& blocks) {
  ModelStatements model = readModelStatements(text, file);
  for (const std::string& block : blocks) {
    model.add({Need::Kind::Block, block, file.string()});
  }
  // The Python package has SU2 in every model, and the transformation tau is what acts on it.
  if (const Need* tau = model.find(Need::Kind::Transformation, "tau")) {
    model.add({Need::Kind::Block, "SU2", tau->place});
  }

  Translation translation;
  const std::vector<std::string> plugins = choosePlugins(model, options, translation.toolbox);
  checkSignCounts(model, translation.toolbox);
  translation.yaml = fmt::format("name: {}\nplugins: [{}]\n{}", dump(asUtf8(file.stem().string())),
                                 join(plugins, ", "), modelYaml(model));
  translation.model = modelSetting(model, file.string());
  translation.target = targetOf(model);
  translation.lacking = lackingIn(translation.toolbox, model);
  return translation;
}

} // namespace opbasis
