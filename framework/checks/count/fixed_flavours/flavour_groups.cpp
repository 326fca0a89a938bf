#include "count/fixed_flavours/flavour_groups.hpp"

namespace opbasis::count {
namespace {

constexpr int firstFlavourGroup = groupOf(colourSpace) + 1;

int imageOfFlavour(const Element& g, int flavour) {
  return g.image(Letter(Symbol::Quark, flavour)).letter.value;
}

std::vector<int> chiralitiesOf(const Model& model) {
  if (model.spurions.empty()) {
    return {0};
  }
  return {1, -1};
}

std::vector<FlavourCycle> flavourCycles(const Element& g) {
  std::vector<FlavourCycle> cycles;
  for (int first = 0; first < g.model().alphabet.flavourCount(); ++first) {
    FlavourCycle cycle;
    int flavour = first;
    do {
      cycle.push_back(flavour);
      flavour = imageOfFlavour(g, flavour);
    } while (flavour > first);
    // A walk that comes to a lower flavour is on a cycle that has been listed from there.
    if (flavour == first) {
      cycles.push_back(std::move(cycle));
    }
  }
  return cycles;
}

} // namespace

FlavourGroups::FlavourGroups(const Element& g, int signOfChirality)
    : chiralities_(chiralitiesOf(g.model())), spaces_(g.colourSpaces()), cycles_(flavourCycles(g)) {
  const Model& model = g.model();
  for (int flavour = 0; flavour < model.alphabet.flavourCount(); ++flavour) {
    const int newFlavour = imageOfFlavour(g, flavour);
    for (const int chirality : chiralities_) {
      const int newChirality = signOfChirality * chirality;
      const int image =
          g.conjugates() ? dual(space(newFlavour, -newChirality)) : space(newFlavour, newChirality);
      spaces_.addGroup(model.copies(flavour), image);
    }
  }
}

int FlavourGroups::space(int flavour, int chirality) const {
  const int withinFlavour = chirality < 0 ? 1 : 0;
  const int group = firstFlavourGroup + flavour * groupsPerFlavour() + withinFlavour;
  return definingSpaceOf(group);
}

int FlavourGroups::flavourOf(int space) const {
  return (groupOf(space) - firstFlavourGroup) / groupsPerFlavour();
}

} // namespace opbasis::count
