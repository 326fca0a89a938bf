#include "loading/plugin_library.hpp"

#include "links/lattice_names.hpp"
#include "loading/shared_object.hpp"
#include "notation/parser.hpp"
#include "support/text.hpp"

#define BOOST_DLL_USE_STD_FS
#include <boost/dll/shared_library.hpp>

namespace opbasis {
namespace {

using Library = std::shared_ptr<boost::dll::shared_library>;

class Shelver : public Registry {
public:
  Shelver(Toolbox& toolbox, Library library, std::string plugin)
      : toolbox_(toolbox), library_(std::move(library)), plugin_(std::move(plugin)) {}

protected:
  void provide(std::shared_ptr<const Block> block) override {
    if (isReservedName(block->name())) {
      throw InputError("a Block cannot be called " + block->name() + ", which the notation uses");
    }
    shelve("Block", toolbox_.blocks, std::move(block));
  }
  void provide(std::shared_ptr<const Transformation> transformation) override {
    shelve("transformation", toolbox_.transformations, std::move(transformation));
  }
  void provide(std::shared_ptr<const ContinuousSymmetry> symmetry) override {
    shelve("continuous symmetry", toolbox_.continuous, std::move(symmetry));
  }

  void provide(std::shared_ptr<const Spurion> spurion) override {
    refuseIfTaken("spurion", toolbox_.vetoes, spurion->name());
    shelve("spurion", toolbox_.spurions, std::move(spurion));
  }
  void provide(std::shared_ptr<const Veto> veto) override {
    refuseIfTaken("spurion", toolbox_.spurions, veto->name());
    shelve("veto", toolbox_.vetoes, std::move(veto));
  }
  void provide(std::shared_ptr<const Equations> equations) override {
    shelve("equations of motion", toolbox_.equations, std::move(equations));
  }
  void provide(std::shared_ptr<const TemplateFilter> filter) override {
    shelve("template filter", toolbox_.filters, std::move(filter));
  }
  void provide(std::shared_ptr<const Step> step) override {
    // A plugin may have had a step `hadrons` before the plugin `mesons` did, and then keeps it.
    if (const auto other = toolbox_.steps.find("hadrons");
        other != toolbox_.steps.end() && step->name() == other->first) {
      if (plugin_ == "mesons") {
        return;
      }
      if (other->second.plugin == "mesons") {
        toolbox_.steps.erase(other);
      }
    }
    shelve("step", toolbox_.steps, std::move(step));
  }
  void provide(std::shared_ptr<const LatticePiece> piece) override {
    checkPiece(*piece);
    shelve("piece", toolbox_.pieces, std::move(piece));
  }

private:
  template <class Part>
  static void refuseIfTaken(const std::string& kind, const Shelf<Part>& shelf,
                            const std::string& name) {
    if (const auto found = shelf.find(name); found != shelf.end()) {
      throw InputError("the " + kind + " " + name + " is registered twice: the plugin " +
                       found->second.plugin + " already provides it");
    }
  }

  template <class Part>
  void shelve(const std::string& kind, Shelf<Part>& shelf, std::shared_ptr<const Part> part) {
    const std::string name = part->name();
    if (!isName(name)) {
      throw InputError("the " + kind + " '" + name +
                       "' needs a name of letters, digits and underscores");
    }
    refuseIfTaken(kind, shelf, name);
    struct Owner {
      Library library; // First, so that it goes last.
      std::shared_ptr<const Part> part;
    };
    const auto owner = std::make_shared<Owner>(Owner{library_, std::move(part)});
    shelf[name] = {plugin_, std::shared_ptr<const Part>(owner, owner->part.get())};
  }

  Toolbox& toolbox_;
  Library library_;
  std::string plugin_;
};

Library open(const std::filesystem::path& file) {
  if (!std::filesystem::is_regular_file(file)) {
    throw InputError("the plugin file " + file.string() + " does not exist");
  }
  if (isTruncatedLibrary(file)) {
    throw InputError("the plugin " + file.string() +
                     " cannot be loaded: the file is truncated; build or copy it again");
  }
  try {
    // Binding every symbol now finds one that is missing, which would later end the process.
    return std::make_shared<boost::dll::shared_library>(std::filesystem::absolute(file),
                                                        boost::dll::load_mode::rtld_now);
  } catch (const std::exception& error) {
    throw InputError("the plugin " + file.string() +
                     " cannot be loaded as a shared library: " + error.what());
  }
}

/// `library` holds the code of `provide`, and is null if the program does.
void addParts(const PluginIdentity& identity, const Library& library,
              const std::function<void(Registry&)>& provide, Toolbox& toolbox) {
  Shelver shelver(toolbox, library, identity.name);
  askPlugin("the plugin " + identity.name, [&] { provide(shelver); });
  toolbox.plugins.push_back(identity);
}

} // namespace

void loadPlugin(const OwnPlugin& plugin, Toolbox& toolbox) {
  const PluginIdentity identity{asUtf8(plugin.name), asUtf8(plugin.version), {}};
  for (const PluginIdentity& loaded : toolbox.plugins) {
    if (loaded.file.empty() && loaded.name == identity.name) {
      return;
    }
  }
  addParts(identity, nullptr, plugin.provide, toolbox);
}

void loadPlugin(const std::filesystem::path& file, Toolbox& toolbox) {
  for (const PluginIdentity& loaded : toolbox.plugins) {
    if (std::error_code ignored; std::filesystem::equivalent(loaded.file, file, ignored)) {
      return;
    }
  }
  const Library library = open(file);
  const auto require = [&](const char* symbol) {
    if (!library->has(symbol)) {
      throw InputError(file.string() +
                       " is a shared library but no opbasis plugin: it lacks the symbol " + symbol +
                       ", which OPBASIS_PLUGIN defines");
    }
    return symbol;
  };
  if (const int built = library->get<int()>(require("opbasis_interface_version"))();
      built != interfaceVersion) {
    throw InputError("the plugin " + file.string() + " was built for interface version " +
                     std::to_string(built) + ", and this host has version " +
                     std::to_string(interfaceVersion) +
                     "; build it again against this host's headers");
  }
  const auto text = [&](const char* symbol) {
    const char* answer = library->get<const char*()>(require(symbol))();
    return asUtf8(answer != nullptr ? answer : "");
  };
  const PluginIdentity identity{text("opbasis_plugin_name"), text("opbasis_plugin_version"), file};
  addParts(identity, library, library->get<void(Registry&)>(require("opbasis_register")), toolbox);
}

} // namespace opbasis
