#include "fields/theory.hpp"

#include "model/eom.hpp"
#include "support/text.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace {

/// A model with flavour groups also has the equations of its multiplets.
bool hasStandardEquations(const Model& model) {
  const EquationsOfMotion standard = standardEquations(model.alphabet, model.masses);
  const int named = model.alphabet.namedFlavourCount();
  return model.eom.gluon == standard.gluon &&
         std::ranges::equal(std::span(model.eom.quark).first(named),
                            std::span(standard.quark).first(named));
}

} // namespace

std::optional<PhasedValue> SpinorPart::independent(int component) const {
  if (gamma == diracIdentity || component < 2) {
    return PhasedValue{component};
  }
  if (gamma == diracGamma5) {
    return PhasedValue{component - 2, Phase::minusIf(sign < 0)};
  }
  return std::nullopt;
}

std::string whyNoFieldTheory(const Model& model) {
  const Alphabet& alphabet = model.alphabet;
  if (alphabet.blocks().size() > builtInBlockNames.size()) {
    return "it has the Block " + alphabet.blocks().back().name +
           ", which acts only inside a bilinear";
  }
  if (alphabet.hasPhoton()) {
    return "it has electric charges";
  }
  if (!model.spurions.empty() || !model.vetoes.empty() || !model.continuous.empty()) {
    return "it has a spurion, a veto or a plugin's continuous symmetry, which act only on "
           "bilinears; give a chiral symmetry as 'flavour_symmetry: [{chiral: […]}]'";
  }
  for (int f = 0; f < alphabet.namedFlavourCount(); ++f) {
    if (const Flavour& flavour = alphabet.flavours()[f]; flavour.members.size() > 1) {
      return "the flavours of the vector " + flavour.name +
             " have no fields of their own; add 'flavour_symmetry: [{vector: [" +
             join(flavour.members, ", ") + "]}]'";
    }
  }
  for (const char* taken : {"C", "P", "m", "i", "eps", "bar"}) {
    if (alphabet.findFlavour(taken)) {
      return "the notation for those needs the name " + std::string(taken) +
             ", so rename that flavour";
    }
  }
  if (!hasStandardEquations(model)) {
    return "it has equations of motion of its own";
  }
  if (model.masses == Masses::Degenerate &&
      std::ranges::any_of(alphabet.flavourGroups(), &FlavourGroup::chiral)) {
    return "degenerate masses break its chiral group; make that a vector group";
  }
  return {};
}

FieldTheory::FieldTheory(const Model& model, std::optional<FlavourPair> doublet)
    : colours_(model.colours), masses_(model.masses), doublet_(std::move(doublet)),
      static_(model.staticFlavours) {
  if (const std::string why = whyNoFieldTheory(model); !why.empty()) {
    throw InputError("this model can have no baryons or static quarks: " + why);
  }
  for (int f = 0; f < model.alphabet.namedFlavourCount(); ++f) {
    flavours_.push_back(model.alphabet.flavours()[f].name);
  }
  addGroups(model);

  // Stored terms name the species by their numbers, so this order is a format.
  addMasses();
  const auto forEachSpinor = [this](void (FieldTheory::*addOne)(Field, int)) {
    for (const Field field : {Field::Quark, Field::Antiquark}) {
      for (int f = 0; f < std::ssize(flavours_); ++f) {
        for (const int slot : slotsOf(f)) {
          (this->*addOne)(field, slot);
        }
      }
    }
  };
  forEachSpinor(&FieldTheory::addSpinor);
  forEachSpinor(&FieldTheory::addSpinorEquation);
  addGluon();
}

void FieldTheory::addGroups(const Model& model) {
  groups_ = model.alphabet.flavourGroups();
  for (int f = 0; f < std::ssize(flavours_) && !model.alphabet.hasFlavourGroups(); ++f) {
    if (doublet_ && f == doublet_->first) {
      groups_.push_back({{f, doublet_->second}, f});
    } else if (!doublet_ || f != doublet_->second) {
      groups_.push_back({{f}, f});
    }
  }
  for (const FlavourGroup& group : groups_) {
    for (const Hand hand : handsOf(group)) {
      unitaryGroups_.push_back({group.multiplet, hand, {}});
      for (const int flavour : group.flavours) {
        unitaryGroups_.back().slots.push_back(slotOf(flavour, hand));
      }
    }
  }
}

const FlavourGroup& FieldTheory::groupOf(int flavour) const {
  return *std::ranges::find_if(
      groups_, [flavour](const FlavourGroup& group) { return contains(group.flavours, flavour); });
}

std::vector<int> FieldTheory::slotsOf(int flavour) const {
  std::vector<int> slots;
  for (const Hand hand : handsOf(groupOf(flavour))) {
    slots.push_back(slotOf(flavour, hand));
  }
  return slots;
}

Hand FieldTheory::handOf(int slot) const {
  if (!groupOf(flavourOfSlot(slot)).chiral) {
    return Hand::Both;
  }
  return slot == slotOf(flavourOfSlot(slot), Hand::Left) ? Hand::Left : Hand::Right;
}

bool FieldTheory::isStatic(int flavour) const {
  return contains(static_, flavour);
}

int FieldTheory::add(Species species) {
  const int number = static_cast<int>(species_.size());
  numbers_[{species.field, species.isEquation, species.quarkSlot, species.antiquarkSlot}] = number;
  species_.push_back(std::move(species));
  return number;
}

int FieldTheory::quark(int slot, bool isEquation) const {
  return numbers_.at({Field::Quark, isEquation, slot, noSlot});
}

int FieldTheory::antiquark(int slot, bool isEquation) const {
  return numbers_.at({Field::Antiquark, isEquation, noSlot, slot});
}

int FieldTheory::gluon(bool isEquation) const {
  return numbers_.at({Field::Gluon, isEquation, noSlot, noSlot});
}

int FieldTheory::withSlots(int species, int quarkSlot, int antiquarkSlot) const {
  const Species& own = species_[species];
  return numbers_.at({own.field, own.isEquation, quarkSlot, antiquarkSlot});
}

void FieldTheory::addMasses() {
  const bool hasSharedMass = masses_ == Masses::Degenerate || doublet_;
  if (masses_ != Masses::None && hasSharedMass) {
    add({});
  }
  for (const UnitaryGroup& group : unitaryGroups_) {
    const int first = flavourOfSlot(group.slots[0]);
    if (masses_ != Masses::Matrix || isStatic(first) || (doublet_ && first == doublet_->first)) {
      continue;
    }
    for (const int row : group.slots) {
      for (const int column : groupOf(first).flavours) {
        add({.quarkSlot = row, .antiquarkSlot = slotOf(column, opposite(group.hand))});
      }
    }
  }
}

std::optional<int> FieldTheory::massBetween(int row, int column) const {
  if (const auto own = numbers_.find({Field::None, false, row, column}); own != numbers_.end()) {
    return own->second;
  }
  const auto shared = numbers_.find({Field::None, false, noSlot, noSlot});
  const bool hasShared = row == column && !isStatic(flavourOfSlot(row)) && shared != numbers_.end();
  return hasShared ? std::optional(shared->second) : std::nullopt;
}

std::vector<MassTerm> FieldTheory::massTerms(Field field, int slot) const {
  std::vector<MassTerm> terms;
  for (const int flavour : groupOf(flavourOfSlot(slot)).flavours) {
    const int other = slotOf(flavour, opposite(handOf(slot)));
    if (const auto mass =
            field == Field::Quark ? massBetween(slot, other) : massBetween(other, slot)) {
      terms.push_back({*mass, other});
    }
  }
  return terms;
}

void FieldTheory::addSpinor(Field field, int slot) {
  const bool isQuark = field == Field::Quark;
  SpinorPart part;
  if (isStatic(flavourOfSlot(slot))) {
    part = {diracGamma(0), 1};
  } else if (const Hand hand = handOf(slot); hand != Hand::Both) {
    part = {diracGamma5, static_cast<int>(isQuark ? hand : opposite(hand))};
  }
  add({.field = field,
       .quarkSlot = isQuark ? slot : noSlot,
       .antiquarkSlot = isQuark ? noSlot : slot,
       .statistics = Statistics::Fermi,
       .halves = 3,
       .spin = isQuark ? Spin::Spinor : Spin::ConjugateSpinor,
       .colour = kindOf(field).colour,
       .part = part});
}

void FieldTheory::addSpinorEquation(Field field, int slot) {
  const bool isQuark = field == Field::Quark;
  const auto spinorIn = [&](int any) { return isQuark ? quark(any) : antiquark(any); };
  Species equation = species_[spinorIn(slot)];
  equation.isEquation = true;
  equation.halves += 2;
  if (equation.part.gamma == diracGamma5) {
    equation.part.sign = -equation.part.sign;
  }

  for (int alpha = 0; alpha < 4; ++alpha) {
    std::vector<LinearTerm>& terms = equation.linearTerms.emplace_back();
    for (int mu = 0; mu < (equation.isStatic() ? 1 : 4); ++mu) {
      const auto [beta, entry] = diracEntry(diracGamma(mu), alpha);
      terms.push_back(
          {isQuark ? entry : entry * phaseOfTranspose(diracGamma(mu)), spinorIn(slot), beta, mu});
    }
    for (const auto [mass, other] : massTerms(field, slot)) {
      terms.push_back({Phase::minusIf(!isQuark), spinorIn(other), alpha, std::nullopt, mass});
    }
  }
  add(std::move(equation));
}

void FieldTheory::addGluon() {
  const int strength =
      add({.field = Field::Gluon, .halves = 4, .spin = Spin::Plane, .colour = Colour::Adjoint});
  Species equation{.field = Field::Gluon,
                   .isEquation = true,
                   .halves = 6,
                   .spin = Spin::Vector,
                   .colour = Colour::Adjoint};
  for (int mu = 0; mu < 4; ++mu) {
    std::vector<LinearTerm>& terms = equation.linearTerms.emplace_back();
    for (int nu = 0; nu < 4; ++nu) {
      if (nu != mu) {
        terms.push_back({Phase::minusIf(nu > mu), strength, planeOf(mu, nu), nu});
      }
    }
  }
  add(std::move(equation));
}

} // namespace opbasis
