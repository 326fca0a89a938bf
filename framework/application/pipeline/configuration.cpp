#include "pipeline/configuration.hpp"

#include "actions/action_model.hpp"
#include "config/keywords.hpp"
#include "config/model_settings.hpp"
#include "config/yaml.hpp"
#include "flavour/regrouping.hpp"
#include "loading/plugin_path.hpp"
#include "steps/steps.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

/// The step `hadrons` brings its own flavours and symmetries.
bool needsNoModel(const Setting& root) {
  const std::vector<Setting> steps = itemsOf(root, "pipeline");
  return !steps.empty() && std::ranges::all_of(steps, [](const Setting& item) {
    return item.kind() == Setting::Kind::Map && item.entries().size() == 1 &&
           findKeyword(item.entries()[0].key(), {"hadrons"});
  });
}

} // namespace

Configuration::Configuration(std::string text, const std::filesystem::path& file,
                             RunOptions options, std::vector<OwnPlugin> ownPlugins)
    : text_(std::move(text)), options_(std::move(options)), ownPlugins_(std::move(ownPlugins)),
      directory_(file.parent_path()), inputFiles_{file},
      root_(parseYaml(text_, file.string(), options_.limits.fileBytes)),
      name_(asUtf8(file.stem().string())) {
  if (root_.kind() == Setting::Kind::Empty) {
    root_.fail("the configuration is empty; it needs a 'model' and a 'pipeline'");
  }
  root_ =
      withKeywords(root_, {"name", "style", "colour", "plugins", "model", "models", "pipeline"});
  if (const Setting* style = root_.find("style")) {
    style_.literature = style->choice({"plain", "literature"}) == 1;
  }
  if (const Setting* colour = root_.find("colour")) {
    style_.crossedColours = colour->choice({"generators", "crossed"}) == 1;
  }
  if (const Setting* name = root_.find("name")) {
    name_ = name->text();
  }
  if (root_.find("model") == nullptr && root_.find("models") == nullptr && needsNoModel(root_)) {
    addModel(Setting(Setting::Kind::Map, root_.place()), "");
  } else if (root_.find("model") != nullptr || root_.find("models") == nullptr) {
    addModel(root_.at("model"), "");
  }
  if (const Setting* models = root_.find("models")) {
    for (const Setting& entry : models->entries()) {
      addModel(entry, entry.key());
    }
  }
  const Setting& steps = root_.at("pipeline");
  for (const Setting& item : steps.items()) {
    addEntry(item);
  }
  if (entries_.empty()) {
    steps.fail("the pipeline has no step; try '- basis: {dimension: 5, target: action}'");
  }
}

bool Configuration::listsPlugin(const std::string& name) const {
  std::vector<Setting> places{root_};
  if (const Setting* model = root_.find("model")) {
    places.push_back(withModelKeywords(*model));
  }
  if (const Setting* models = root_.find("models")) {
    for (const Setting& model : models->entries()) {
      places.push_back(withModelKeywords(model));
    }
  }
  for (const Setting& place : places) {
    for (const Setting& item : itemsOf(place, "plugins")) {
      if (item.text() == name) {
        return true;
      }
    }
  }
  return false;
}

Toolbox Configuration::toolboxOf(const Setting& model) {
  std::vector<Setting> items = itemsOf(root_, "plugins");
  for (const Setting& item : itemsOf(model, "plugins")) {
    items.push_back(item);
  }
  std::map<std::string, const OwnPlugin*> ownByName;
  for (const OwnPlugin& own : ownPlugins_) {
    if (!ownByName.emplace(own.name, &own).second) {
      throw InputError("two of the given plugins are called '" + own.name + "'");
    }
    if (!listsPlugin(own.name)) {
      items.emplace_back(Setting::Kind::Scalar, model.place(), own.name);
    }
  }

  Toolbox toolbox;
  const PluginPath path(options_.pluginPath);
  for (const Setting& item : items) {
    const std::string& name = item.text();
    blaming(item, [&] {
      if (ownByName.contains(name)) {
        loadPlugin(*ownByName.at(name), toolbox);
      } else {
        loadPlugin(inputFiles_.emplace_back(path.find(name, directory_)), toolbox);
      }
      stageKinds(toolbox);
    });
  }
  return toolbox;
}

void Configuration::addModel(const Setting& typed, const std::string& name) {
  const Setting settings = withModelKeywords(typed);
  const Toolbox toolbox = toolboxOf(settings);
  ModelOnLattice read = readModelOnLattice(settings, toolbox, options_.limits);
  models_.emplace_back(name, std::move(read.settings), toolbox, std::move(read.model),
                       std::move(read.lattice));
}

const NamedModel& Configuration::modelOf(const Setting& arguments) const {
  std::vector<std::string> names;
  for (const NamedModel& model : models_) {
    names.push_back(model.name);
  }
  const Setting* chosen = nullptr;
  const Setting* source = nullptr;
  for (const Setting& entry : arguments.entries()) {
    chosen = findKeyword(entry.key(), {"model"}) ? &entry : chosen;
    source = findKeyword(entry.key(), {"of"}) ? &entry : source;
  }
  if (chosen == nullptr && (models_.size() == 1 || contains(names, ""))) {
    return models_[0];
  }
  // A step that reads one result can take its model.
  if (chosen == nullptr && source != nullptr && source->kind() == Setting::Kind::Scalar) {
    if (const std::optional<EarlierStep> step = stepNamed(*source)) {
      return step->model;
    }
  }
  if (chosen == nullptr) {
    arguments.fail(arguments.key() + ": say which model it uses, with 'model: " +
                   (names.empty() ? "NAME" : names[0]) + "'");
  }
  const auto found = std::find(names.begin(), names.end(), chosen->text());
  if (found == names.end()) {
    std::erase(names, "");
    chosen->fail(unknownName("model", chosen->text(), names));
  }
  return models_[found - names.begin()];
}

void Configuration::addEntry(const Setting& item) {
  if (item.kind() != Setting::Kind::Map || item.entries().size() != 1) {
    item.fail("a step is one name with its arguments indented under it, as in "
              "'- basis: {dimension: 5, target: action}'");
  }
  const Setting& typed = item.entries()[0];
  const NamedModel& model = modelOf(typed);
  const std::map<std::string, StageKind> kinds = stageKinds(model.toolbox);
  std::vector<std::string> names;
  names.reserve(kinds.size());
  for (const auto& kind : kinds) {
    names.push_back(kind.first);
  }
  const std::optional<std::size_t> known = findKeyword(typed.key(), names);
  if (!known) {
    typed.fail(findKeyword(typed.key(), {"hadrons"})
                   ? "the step hadrons comes from the plugin mesons; add that to 'plugins'"
                   : unknownName("step", typed.key(), names));
  }
  const StageKind& kind = kinds.at(names[*known]);
  if (!kind.knowsStaticQuarks && !model.model.staticFlavours.empty()) {
    typed.fail("the step " + names[*known] + " cannot be used in a model with static quarks");
  }
  std::vector<std::string> keys = kind.keys;
  keys.insert(keys.end(), {"as", "model", "quiet"});
  const Setting& arguments =
      arguments_.emplace_back(withKeywords(typed, keys).withKey(names[*known], typed.place()));

  Entry entry{arguments.key(), model.name.empty() ? name_ : model.name, false, false, &model,
              nullptr};
  if (const Setting* as = arguments.find("as")) {
    entry.name = as->text();
    entry.named = true;
    for (const Entry& earlier : entries_) {
      if (earlier.named && earlier.name == entry.name) {
        as->fail("an earlier step is already called '" + entry.name + "'");
      }
    }
  }
  if (const Setting* quiet = arguments.find("quiet")) {
    entry.quiet = quiet->boolean();
  }
  entry.stage = kind.make({arguments, model, options_, style_, directory_, inputFiles_,
                           [this](const Setting& name) { return stepNamed(name); }});
  if (const NamedModel* own = entry.stage->ownModel()) {
    entry.model = own;
  }
  checkReads(entry);
  entries_.push_back(std::move(entry));
}

std::optional<EarlierStep> Configuration::stepNamed(const Setting& name) const {
  for (const Entry& earlier : entries_) {
    if (earlier.named && earlier.name == name.text()) {
      return EarlierStep{*earlier.stage, *earlier.model};
    }
  }
  return std::nullopt;
}

void Configuration::checkReads(const Entry& entry) const {
  for (const Setting& read : entry.stage->reads()) {
    std::vector<std::string> known;
    const Entry* source = nullptr;
    for (const Entry& earlier : entries_) {
      if (earlier.named && earlier.stage->writesOperators()) {
        known.push_back(earlier.name);
        source = earlier.name == read.text() ? &earlier : source;
      }
    }
    if (source == nullptr) {
      read.fail(unknownName("result", read.text(), known) +
                " (an earlier step names its operators with 'as')");
    }
    if (entry.stage->readsSingleFields()) {
      continue; // It reads them again in its own model.
    }
    requireBilinears(read, *source->stage, entry.step);
    const Alphabet& from = source->model->model.alphabet;
    const Alphabet& to = entry.model->model.alphabet;
    const auto lacks = [&](const std::string& what) {
      read.fail("'" + read.text() + "' comes from a model with " + what +
                ", which this step's model lacks");
    };
    // With flavour groups, it depends on the operators whether they need a multiplet or its
    // flavours.
    for (int f = 0; f < from.flavourCount() && !from.hasFlavourGroups(); ++f) {
      if (!counterpartOf(from, f, to)) {
        lacks("the flavour " + from.flavours()[f].name);
      }
    }
    for (const BlockTable& block : from.blocks()) {
      if (!to.findBlock(block.name)) {
        lacks("the Block " + block.name);
      }
    }
  }
}

} // namespace opbasis
