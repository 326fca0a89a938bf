#include "fields/field_move.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace {

/// (Γψ)α → Σβ (ΓS)αβ ψβ and ψ̄α → Σβ S*αβ ψ̄β, for the spinor at this position of one term.
void addWithSpinorMoved(const FieldTheory& theory, const FieldMove& move, FieldTerm term,
                        int position, const Number& coefficient, FieldOperator& sum) {
  while (position < term.size() && !standsAlone(theory, term, position)) {
    ++position;
  }
  if (position == term.size()) {
    sum.add(std::move(term), coefficient);
    return;
  }
  PlacedField& field = term.fields[position];
  const bool isQuark = theory[field.species].field == Field::Quark;
  const auto [row, phase] = diracEntry(field.gamma, field.component);
  field.gamma = diracIdentity;
  for (int beta = 0; beta < 4; ++beta) {
    if (const Number& entry = move.spinor[row][beta]; !entry.isZero()) {
      field.component = static_cast<std::int8_t>(beta);
      addWithSpinorMoved(theory, move, term, position + 1,
                         coefficient * phase * (isQuark ? entry : entry.conjugate()), sum);
    }
  }
}

} // namespace

FieldMove::FieldMove(const Alphabet& alphabet, const Action& action, const SpinLift& ownLift)
    : motion(alphabet, action), reflects(motion.determinant() < 0), lift(ownLift),
      spinor(lift.matrix()) {
  for (int gamma = 0; gamma < diracMatrices; ++gamma) {
    const auto [image, phase] = transform(alphabet, action, {Symbol::Gamma, gamma});
    if (PhasedValue{image.value, phase} != diracImage(motion, gamma)) {
      throw InputError("it does not act on the γ's as it does on the directions");
    }
  }
  if (!transform(alphabet, action, Letter(Symbol::Mass)).phase.isOne()) {
    throw InputError("it changes the sign of the masses");
  }
  for (int f = 0; f < alphabet.namedFlavourCount(); ++f) {
    const auto [quark, phase] = transform(alphabet, action, {Symbol::Quark, f});
    if (transform(alphabet, action, {Symbol::Antiquark, f}).phase != phase.inverse()) {
      throw InputError("its phases for a quark and its antiquark are not each other's inverse");
    }
    flavours.push_back({quark.value, phase});
  }
}

FieldMove FieldMove::then(const FieldMove& next) const {
  FieldMove product = *this;
  product.motion = motion.then(next.motion);
  product.reflects = reflects != next.reflects;
  product.lift = lift.then(next.lift);
  product.spinor = product.lift.matrix();
  for (PhasedValue& flavour : product.flavours) {
    const PhasedValue& image = next.flavours[flavour.value];
    flavour = {image.value, flavour.phase * image.phase};
  }
  return product;
}

int FieldMove::imageOfSlot(const FieldTheory& theory, int slot) const {
  if (slot == noSlot) {
    return noSlot;
  }
  const Hand hand = oppositeIf(reflects, theory.handOf(slot));
  return slotOf(flavours[flavourOfSlot(slot)].value, hand);
}

Weight FieldMove::imageOf(const FieldTheory& theory, const Weight& weight) const {
  Weight image = theory.zeroWeight();
  for (int slot = 0; slot < std::ssize(weight); ++slot) {
    image[imageOfSlot(theory, slot)] += weight[slot];
  }
  return image;
}

PhasedValue FieldMove::imageOfSpecies(const FieldTheory& theory, int species) const {
  const Species& own = theory[species];
  const auto phaseOf = [this](int slot) {
    return slot == noSlot ? Phase() : flavours[flavourOfSlot(slot)].phase;
  };
  return {theory.withSlots(species, imageOfSlot(theory, own.quarkSlot),
                           imageOfSlot(theory, own.antiquarkSlot)),
          phaseOf(own.quarkSlot) * phaseOf(own.antiquarkSlot).inverse()};
}

PhasedFieldTerm movedButForSpinors(const FieldTheory& theory, const FieldMove& move,
                                   FieldTerm term) {
  const Motion& motion = move.motion;
  Phase phase;
  const auto taken = [&phase](PhasedValue image) {
    phase *= image.phase;
    return image.value;
  };

  MultiIndex total;
  for (const int mu : DerivativeChain(term.totalDerivatives).directions()) {
    total = total + MultiIndex::unit(taken(motion.ofDirection(mu)));
  }
  term.totalDerivatives = total;

  for (int k = 0; k < term.size(); ++k) {
    PlacedField& field = term.fields[k];
    const Species& species = theory[field.species];
    DerivativeChain word;
    for (int n = 0; n < field.derivatives.size(); ++n) {
      word = word.thenInner(taken(motion.ofDirection(field.derivatives[n])));
    }
    field.derivatives = word;

    if (species.spin == Spin::Vector) {
      field.component = static_cast<std::int8_t>(taken(motion.ofDirection(field.component)));
    } else if (species.spin == Spin::Plane) {
      field.component = static_cast<std::int8_t>(taken(motion.ofPlane(field.component)));
    } else if (term.closesPair(k)) {
      field.gamma = static_cast<std::int8_t>(taken(diracImage(motion, field.gamma)));
    } else if (field.opensPair && species.field == Field::Quark) {
      phase *= Phase::minusIf(move.reflects);
    }
    field.species = static_cast<std::int16_t>(taken(move.imageOfSpecies(theory, field.species)));
  }
  return {std::move(term), phase};
}

FieldOperator moved(const FieldTheory& theory, const FieldMove& move, const FieldOperator& op) {
  FieldOperator image;
  for (const auto& [term, coefficient] : op) {
    auto [movedTerm, phase] = movedButForSpinors(theory, move, term);
    addWithSpinorMoved(theory, move, std::move(movedTerm), 0, coefficient * phase, image);
  }
  return image;
}

} // namespace opbasis
