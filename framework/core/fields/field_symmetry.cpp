#include "fields/field_symmetry.hpp"

#include "support/stopping.hpp"
#include "support/text.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace {

/// Each with its target.
std::vector<Action> allElementsOf(const Group& group) {
  std::vector<Action> elements;
  for (const Action& coset : group.cosets()) {
    for (const Action& diagonal : group.diagonal()) {
      elements.push_back(coset.then(diagonal));
    }
  }
  return elements;
}

bool keepsNetQuarks(const Alphabet& alphabet, const FieldTheory& theory, const Weight& weight,
                    const Action& action) {
  Weight image = theory.zeroWeight();
  for (int slot = 0; slot < std::ssize(weight); ++slot) {
    const int flavour =
        transform(alphabet, action, {Symbol::Quark, flavourOfSlot(slot)}).letter.value;
    image[slotOf(flavour, Hand::Both)] += action.conjugates() ? -weight[slot] : weight[slot];
  }
  return netQuarksByGroup(theory, image) == netQuarksByGroup(theory, weight);
}

/// What an element does within the doublet is part of isospin already.
bool commutesWithIsospin(const Alphabet& alphabet, const FieldTheory& theory,
                         const Action& action) {
  if (!theory.doublet()) {
    return true;
  }
  const auto [up, down] = *theory.doublet();
  const PhasedLetter ofUp = transform(alphabet, action, {Symbol::Quark, up});
  const PhasedLetter ofDown = transform(alphabet, action, {Symbol::Quark, down});
  return ofUp.letter.value == up && ofDown.letter.value == down && ofUp.phase == ofDown.phase;
}

} // namespace

Model modelKeeping(const Model& model, const FieldTheory& theory, const Weight& weight) {
  const Alphabet& alphabet = model.alphabet;
  std::vector<Generator> generators = generatorsOfSubgroup(model, [&](const Action& action) {
    return !action.conjugates() && keepsNetQuarks(alphabet, theory, weight, action) &&
           commutesWithIsospin(alphabet, theory, action);
  });
  const std::vector<Action> elements = allElementsOf(model.group);
  for (Generator& generator : generators) {
    // A product of the model's generators comes without its target.
    for (int exponent = 0; !contains(elements, generator.action); ++exponent) {
      generator.action.setTarget(Phase::powerOfI(exponent));
    }
    try {
      FieldMove(alphabet, generator.action, {});
    } catch (const InputError& error) {
      throw InputError("the symmetry " + generator.name +
                       " cannot act on baryons or static quarks: " + error.what());
    }
  }
  return model.withGenerators(std::move(generators));
}

bool conjugationKeeps(const Model& model, const FieldTheory& theory, const Weight& weight) {
  return std::ranges::any_of(model.group.cosets(), [&](const Action& action) {
    return action.conjugates() && keepsNetQuarks(model.alphabet, theory, weight, action);
  });
}

std::vector<FlavourMember> membersListedWith(const Model& kept, const FieldTheory& theory,
                                             const FlavourMember& member, int halves) {
  std::vector<FlavourMember> members{member};
  const auto offer = [&](FlavourMember other, const std::function<void(Weight&)>& change) {
    std::ranges::for_each(other, change);
    // A mass has the most quarks for its dimension.
    if (2 * sourceCount(other[0]) <= std::max(halves, 2 * sourceCount(member[0])) &&
        !contains(members, other)) {
      members.push_back(std::move(other));
    }
  };
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile.
  for (std::size_t k = 0; k < members.size(); ++k) {
    for (const Generator& generator : kept.group.generators()) {
      const FieldMove move(kept.alphabet, generator.action, {});
      offer(members[k], [&](Weight& weight) { weight = move.imageOf(theory, weight); });
    }
    for (const FlavourGroup& group : theory.groups()) {
      for (int step = -1; step <= 1 && group.chiral && !group.axial; step += 2) {
        offer(members[k], [&](Weight& weight) {
          for (const int flavour : group.flavours) {
            weight[slotOf(flavour, Hand::Left)] += step;
            weight[slotOf(flavour, Hand::Right)] -= step;
          }
        });
      }
    }
  }
  return members;
}

FieldSymmetry::FieldSymmetry(const Model& kept, const FieldTheory& theory,
                             const std::optional<IrrepTarget>& irrep)
    : theory_(theory) {
  if (!irrep) {
    addMoves(kept.alphabet, allElementsOf(kept.group));
    findWeights({1});
    return;
  }
  chosen_ = kept.group.chosenGroups().get(
      irrep->group, [&] { return std::make_shared<const ChosenGroup>(kept, irrep->group); });
  group_ = &chosen_->group;
  const NamedCharacter& character = chosen_->table.irreps[chosen_->table.find(irrep->name)];
  matrices_.emplace(*group_, character);
  hasSpinor_ = character.hasHalfIntegerSpin;
  isLikeQuark_ = character.spinor && character.spinor->isLikeQuark();
  addMoves(kept.alphabet, allElementsOf(Group(kept.alphabet, signedGenerators(kept, *irrep))));
  findWeights(character.values);
}

FieldSymmetry::FieldSymmetry(const Alphabet& alphabet, const FieldTheory& theory,
                             const FiniteGroup& group, const NamedCharacter& irrep)
    : theory_(theory), group_(&group), matrices_(IrrepMatrices(group, irrep).unitary()),
      hasSpinor_(irrep.hasHalfIntegerSpin) {
  addMoves(alphabet, {Action(alphabet)});
}

void FieldSymmetry::addMoves(const Alphabet& alphabet, const std::vector<Action>& withSigns) {
  signedElements_ = withSigns.size();
  for (int element = 0; element < (group_ != nullptr ? group_->order() : 1); ++element) {
    if (group_ != nullptr && !group_->lift(element).isPositive()) {
      continue;
    }
    for (const Action& sign : withSigns) {
      const Action action = group_ != nullptr ? group_->action(element).then(sign) : sign;
      moves_.emplace_back(alphabet, action, SpinLift(Motion(alphabet, action)));
      factors_.emplace_back(element, sign.target());
    }
  }
}

/// The elements with signs commute with the irrep's group, so one move stands for each class of
/// that group and each of them.
void FieldSymmetry::findWeights(const Character& character) {
  std::map<std::pair<int, std::size_t>, std::size_t> positions;
  for (std::size_t k = 0; k < moves_.size(); ++k) {
    const auto [element, sign] = factors_[k];
    const int ofClass = group_ != nullptr ? group_->classOf(element) : 0;
    if (character[ofClass].isZero()) {
      continue;
    }
    const auto [entry, isNew] =
        positions.try_emplace({ofClass, k % signedElements_}, weights_.size());
    if (isNew) {
      weights_.emplace_back(k, 0);
    }
    weights_[entry->second].second +=
        character[ofClass].conjugate() * sign.inverse() * Rational(1, std::ssize(moves_));
  }
}

std::vector<std::vector<Number>> FieldSymmetry::coefficients(const std::vector<Number>& w) const {
  const std::vector<std::vector<Number>> images =
      matrices_ ? matrices_->imagesOf(w) : std::vector<std::vector<Number>>{w};
  std::vector<std::vector<Number>> all;
  for (const auto& [element, sign] : factors_) {
    const Number scale = Number(sign.inverse()) * Rational(rows(), std::ssize(moves_));
    for (Number& entry : all.emplace_back(images[matrices_ ? group_->inverse(element) : 0])) {
      entry = entry.isZero() ? entry : entry * scale;
    }
  }
  return all;
}

FieldOperator FieldSymmetry::projected(const FieldOperator& op, const std::vector<Number>& w,
                                       int j) const {
  const std::vector<std::vector<Number>> all = coefficients(w);
  FieldOperator sum;
  for (std::size_t k = 0; k < moves_.size(); ++k) {
    stopIfAsked();
    if (!all[k][j].isZero()) {
      sum.add(moved(theory_, moves_[k], op), all[k][j]);
    }
  }
  return sum;
}

FieldOperator FieldSymmetry::partIn(const FieldOperator& op, const std::vector<Number>& w) const {
  const auto lead = std::ranges::find_if_not(w, &Number::isZero);
  return projected(op, w, static_cast<int>(lead - w.begin())).times(lead->inverse());
}

} // namespace opbasis
