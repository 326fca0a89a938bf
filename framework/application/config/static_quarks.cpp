#include "config/static_quarks.hpp"

#include "config/keywords.hpp"
#include "config/model_settings.hpp"
#include "fields/theory.hpp"
#include "flavour/irrep_names.hpp"
#include "support/text.hpp"

#include <set>

namespace opbasis {
namespace {

/// The name of a multiplet stands for all its flavours.
std::set<int> staticFlavoursOf(const Setting& settings, const Alphabet& alphabet) {
  std::set<int> flavours;
  for (const Setting& item : itemsOf(settings, "static")) {
    const int flavour = readFlavour(item, alphabet);
    const std::vector<int> own = flavour < alphabet.namedFlavourCount()
                                     ? std::vector{flavour}
                                     : alphabet.groupOf(flavour).flavours;
    flavours.insert(own.begin(), own.end());
  }
  return flavours;
}

void checkStaticGroups(const Setting& key, const Model& model) {
  for (const FlavourGroup& group : model.alphabet.flavourGroups()) {
    const auto heavy = std::ranges::count_if(
        group.flavours, [&](int flavour) { return contains(model.staticFlavours, flavour); });
    if (heavy > 0 && (group.chiral || heavy != group.size())) {
      key.fail("the " + flavourGroupName(model.alphabet, group) +
               " is no symmetry of static quarks: their group must be a vector group of static "
               "flavours alone");
    }
  }
}

void checkStaticSymmetries(const Setting& settings, const Model& model) {
  for (const Generator& generator : model.group.generators()) {
    const auto refuse = [&](const std::string& why) {
      settings.at("symmetries")
          .fail("a static quark breaks the symmetry " + generator.name + ", which " + why);
    };
    if (generator.action.conjugates()) {
      continue;
    }
    if (!Motion(model.alphabet, generator.action).fixes({1, 0, 0, 0})) {
      refuse("moves the time direction; write x in its place, as in 'P: x+++' and 'H4: xxx+++'");
    }
    for (const int flavour : model.staticFlavours) {
      const Letter image =
          transform(model.alphabet, generator.action, {Symbol::Quark, flavour}).letter;
      if (!contains(model.staticFlavours, image.value)) {
        refuse("turns it into a light quark");
      }
    }
  }
}

} // namespace

void readStaticQuarks(const Setting& settings, Model& model) {
  const std::set<int> flavours = staticFlavoursOf(settings, model.alphabet);
  if (flavours.empty()) {
    return;
  }
  const Setting& key = settings.at("static");
  if (settings.find("action") != nullptr) {
    key.fail("a model with an 'action' can have no static quarks; list its symmetries instead");
  }
  if (const std::string why = whyNoFieldTheory(model); !why.empty()) {
    key.fail("this model can have no static quarks: " + why);
  }
  model.staticFlavours.assign(flavours.begin(), flavours.end());
  checkStaticGroups(key, model);
  checkStaticSymmetries(settings, model);
}

} // namespace opbasis
