#include "count/fixed_flavours/flavour_spaces.hpp"

namespace opbasis::count {
namespace {

constexpr int firstFlavourGroup = groupOf(colourSpace) + 1;

int imageOfFlavour(const Element& g, int flavour) {
  return g.image(Letter(Symbol::Quark, flavour)).letter.value;
}

std::vector<std::vector<int>> chiralitiesOf(const Model& model) {
  const Alphabet& alphabet = model.alphabet;
  std::vector<std::vector<int>> byFlavour(alphabet.flavourCount());
  for (const int flavour : alphabet.multiplets()) {
    const bool isChiral =
        alphabet.hasFlavourGroups() ? alphabet.groupOf(flavour).chiral : !model.spurions.empty();
    byFlavour[flavour] = isChiral ? std::vector{1, -1} : std::vector{0};
  }
  return byFlavour;
}

std::vector<FlavourCycle> flavourCycles(const Element& g) {
  std::vector<FlavourCycle> cycles;
  for (const int first : g.model().alphabet.multiplets()) {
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

FlavourSpaces::FlavourSpaces(const Element& g, int signOfChirality)
    : chiralities_(chiralitiesOf(g.model())), spaces_(g.colourSpaces()), cycles_(flavourCycles(g)) {
  const Model& model = g.model();
  int group = firstFlavourGroup;
  for (const std::vector<int>& chiralities : chiralities_) {
    firstGroups_.push_back(group);
    group += static_cast<int>(chiralities.size());
  }

  for (int flavour = 0; flavour < model.alphabet.flavourCount(); ++flavour) {
    const int newFlavour = imageOfFlavour(g, flavour);
    for (const int chirality : chiralities_[flavour]) {
      const int newChirality = signOfChirality * chirality;
      const int image =
          g.conjugates() ? dual(space(newFlavour, -newChirality)) : space(newFlavour, newChirality);
      spaces_.addGroup(model.copies(flavour), image);
    }
  }
}

int FlavourSpaces::space(int flavour, int chirality) const {
  const int withinFlavour = chirality < 0 ? 1 : 0;
  return definingSpaceOf(firstGroups_[flavour] + withinFlavour);
}

int FlavourSpaces::flavourOf(int space) const {
  const auto next = std::upper_bound(firstGroups_.begin(), firstGroups_.end(), groupOf(space));
  return static_cast<int>(next - firstGroups_.begin()) - 1;
}

} // namespace opbasis::count
