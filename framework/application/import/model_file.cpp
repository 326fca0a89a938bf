#include "import/model_file.hpp"

#include "config/symmetries.hpp"
#include "loading/plugin_library.hpp"
#include "loading/plugin_path.hpp"
#include "results/json.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <iterator>
#include <sstream>

namespace opbasis {
namespace {

std::vector<std::string> wordsOf(const std::string& text) {
  std::istringstream in(text);
  return {std::istream_iterator<std::string>(in), {}};
}

struct Need {
  std::string kind;
  std::string name;
  std::string place;
  /// Of a transformation.
  int signs = 0;

  bool isIn(const Toolbox& toolbox) const {
    return kind == "Block"     ? toolbox.blocks.contains(name)
           : kind == "spurion" ? toolbox.spurions.contains(name) || toolbox.vetoes.contains(name)
                               : toolbox.transformations.contains(name);
  }
};

class ModelFile {
public:
  void read(const std::string& line, const std::string& place) {
    const Setting here(Setting::Kind::Empty, place);
    const std::size_t colon = line.find(':');
    if (colon == std::string::npos) {
      here.fail("expected a line such as 'Discrete: P ++++'");
    }
    const std::string typed = trimmed(line.substr(0, colon));
    const std::string rest = trimmed(line.substr(colon + 1));
    const std::vector<std::string> keys{"Transf", "Flavours", "Block", "Discrete", "Spurion"};
    const std::optional<std::size_t> known = findKeyword(typed, keys);
    if (!known) {
      here.fail(unknownName("key", typed, keys));
    }
    const std::string& key = keys[*known];
    const std::vector<std::string> sides = split(rest, '=');
    const std::vector<std::string> words =
        wordsOf(key == "Flavours" ? replaced(rest, "=", " ") : rest);
    const std::size_t names = key == "Transf" ? 0 : key == "Discrete" ? 1 : words.size();
    if (words.empty() || !std::all_of(words.data(), words.data() + names, isName)) {
      here.fail(key + ": expected names of letters, digits and underscores");
    }
    if (key == "Transf") {
      module_ = lowercase(rest);
    } else if (key == "Flavours") {
      if (sides.size() != 2 || wordsOf(sides[0]).empty() || wordsOf(sides[1]).size() != 1) {
        here.fail(
            "expected the flavours and the name of their vector, as in 'Flavours: up dn = Psi'");
      }
      flavours_.push_back(
          fmt::format("{}: [{}]", trimmed(sides[1]), join(wordsOf(sides[0]), ", ")));
    } else if (key == "Discrete") {
      need("transformation", words[0], place);
      addSigns(words[0], Setting(Setting::Kind::Scalar, place, rest.substr(words[0].size()))
                             .withKey(words[0], place));
    } else if (words.size() == 1) {
      need(key == "Block" ? key : "spurion", words[0], place);
    } else {
      here.fail(key + ": expected one name");
    }
  }

  void need(const std::string& kind, const std::string& name, const std::string& place) {
    if (const Need* earlier = find(kind, name); earlier != nullptr && kind == "transformation") {
      throw InputError(place + ": " + name + " is given twice; the first is at " + earlier->place);
    }
    if (find(kind, name) == nullptr) {
      needs_.push_back({kind, name, place});
    }
  }

  Translation translate(const std::filesystem::path& file, const RunOptions& options) {
    // The Python package has SU2 in every model, and the transformation tau is what acts on it.
    if (const Need* tau = find("transformation", "tau")) {
      need("Block", "SU2", std::string(tau->place));
    }
    Toolbox toolbox;
    const std::vector<std::string> plugins = choosePlugins(options, toolbox);
    Translation translation{fmt::format("name: {}\nplugins: [{}]\nmodel:\n",
                                        dump(asUtf8(file.stem().string())), join(plugins, ", ")),
                            allPlus_ ? "action" : "field",
                            {}};
    const auto addList = [&](const char* key, const std::vector<std::string>& items,
                             std::string_view brackets) {
      if (!items.empty()) {
        translation.yaml +=
            fmt::format("  {}: {}{}{}\n", key, brackets[0], join(items, ", "), brackets[1]);
      }
    };
    addList("flavours", flavours_, "{}");
    addList("blocks", namesOfKind("Block"), "[]");
    translation.yaml += "  symmetries:\n" + symmetries_;
    addList("spurions", namesOfKind("spurion"), "[]");
    for (const Need& each : needs_) {
      if (each.signs > 0 && each.isIn(toolbox)) {
        const int directions = askPlugin(
            each.name, [&] { return toolbox.transformations.at(each.name)->directions(); });
        if (directions != each.signs) {
          throw InputError(fmt::format("{}: {} needs {}, but has {}", each.place, each.name,
                                       counted(directions, "sign"), each.signs));
        }
      }
      if (!each.isIn(toolbox)) {
        translation.lacking +=
            fmt::format("{}{}: no plugin provides the {} {}",
                        translation.lacking.empty() ? "" : "\n", each.place, each.kind, each.name);
      }
    }
    return translation;
  }

  bool isEmpty() const { return needs_.empty() && flavours_.empty(); }

private:
  void addSigns(const std::string& name, const Setting& row) {
    std::string signs;
    for (const std::optional<Phase>& sign : readSigns(row)) {
      signs += sign ? sign->text() : "x";
      ++needs_.back().signs;
      allPlus_ = allPlus_ && (!sign || sign->isOne());
    }
    if (signs.empty()) {
      row.fail(name + " has no signs");
    }
    symmetries_ += fmt::format("    {}: \"{}\"\n", name, signs);
  }

  const Need* find(const std::string& kind, const std::string& name) const {
    const auto found = std::find_if(needs_.begin(), needs_.end(), [&](const Need& n) {
      return n.kind == kind && n.name == name;
    });
    return found == needs_.end() ? nullptr : &*found;
  }

  std::vector<std::string> namesOfKind(const std::string& kind) const {
    std::vector<std::string> names;
    for (const Need& each : needs_) {
      if (each.kind == kind) {
        names.push_back(each.name);
      }
    }
    return names;
  }

  /// Again and again the plugin that meets the most of the open needs. In a tie, the one named
  /// after the Python module wins, and then the one with the most transformations.
  std::vector<std::string> choosePlugins(const RunOptions& options, Toolbox& toolbox) const {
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
        const std::tuple score{
            std::count_if(needs_.begin(), needs_.end(),
                          [&](const Need& n) { return n.isIn(larger) && !n.isIn(toolbox); }),
            name == module_, larger.transformations.size()};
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

  std::string module_;
  std::vector<std::string> flavours_;
  std::string symmetries_;
  bool allPlus_ = true;
  std::vector<Need> needs_;
};

} // namespace

Translation translateModelFile(const std::string& text, const std::filesystem::path& file,
                               const RunOptions& options, const std::vector<std::string>& blocks) {
  constexpr std::size_t longestLine = 4096;
  constexpr int mostStatements = 1000;
  ModelFile model;
  int number = 0;
  int statements = 0;
  // The file holds only signs, and names without dashes.
  std::istringstream lines(plainPunctuation(text));
  for (std::string line; std::getline(lines, line);) {
    ++number;
    if (const std::string content = trimmed(line.substr(0, line.find('#'))); !content.empty()) {
      const std::string place = file.string() + ":" + std::to_string(number);
      if (content.size() > longestLine || ++statements > mostStatements) {
        throw InputError(fmt::format("{}: a model file can have {} lines of {} characters each",
                                     place, mostStatements, longestLine));
      }
      model.read(content, place);
    }
  }
  if (model.isEmpty()) {
    throw InputError(file.string() +
                     ": this describes no model; expected lines such as 'Discrete: P ++++'");
  }
  for (const std::string& block : blocks) {
    model.need("Block", block, file.string());
  }
  return model.translate(file, options);
}

} // namespace opbasis
