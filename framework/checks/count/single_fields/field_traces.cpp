#include "count/single_fields/field_traces.hpp"

#include "support/text.hpp"

#include <numeric>
#include <set>

namespace opbasis::count {
namespace {

constexpr std::array<bool, 4> everyDirection{true, true, true, true};

/// tr (1 ± Γ)S / 2
Number traceOnSpinor(const BlockMatrix& s, const SpinorPart& part) {
  Number sum;
  for (int row = 0; row < 4; ++row) {
    const auto [column, entry] = diracEntry(part.gamma, row);
    sum += s[row][row] + s[column][row] * entry * part.sign;
  }
  return sum * Rational(1, 2);
}

Number traceOnComponents(const Species& species, const FieldMove& move) {
  const Motion& motion = move.motion;
  switch (species.spin) {
  case Spin::Spinor:
    return traceOnSpinor(move.spinor, species.part);
  case Spin::ConjugateSpinor:
    return traceOnSpinor(move.spinor, species.part).conjugate();
  case Spin::Vector:
    return motion.trace();
  case Spin::Plane:
    return (motion.trace() * motion.trace() - motion.then(motion).trace()) / 2;
  case Spin::Scalar:
    break;
  }
  return 1;
}

} // namespace

FieldTraces::FieldTraces(const FieldTheory& theory, const FieldProblem& problem, const FieldMove& g)
    : theory_(theory), problem_(problem), powers_{g} {
  while (2 * std::ssize(powers_) < problem.halves) {
    powers_.push_back(powers_.back().then(g));
  }
}

WeightedTrace FieldTraces::zero() const {
  return {3 * theory_.flavours().size(), problem_.halves};
}

Series FieldTraces::monomial(const Number& coefficient, int halves) const {
  return {problem_.halves, coefficient, halves};
}

int FieldTraces::spinEntry(int flavour) const {
  return 2 * static_cast<int>(theory_.flavours().size()) + theory_.groupOf(flavour).flavours[0];
}

/// A cycle of n directions gives 1 ∓ tⁿ.
Series FieldTraces::determinant(int k, const std::array<bool, 4>& directions) const {
  const Motion& motion = power(k).motion;
  Series product = monomial(1, 0);
  std::array<bool, 4> left = directions;
  for (int first = 0; first < 4; ++first) {
    int length = 0;
    int sign = 1;
    for (int mu = first; std::exchange(left.at(mu), false); mu = motion.axis.at(mu)) {
      ++length;
      sign *= motion.sign.at(mu);
    }
    if (length > 0) {
      product *= monomial(1, 0) - monomial(sign, 2 * k * length);
    }
  }
  return product;
}

WeightedTrace FieldTraces::onComponents(int species, int k) const {
  WeightedTrace trace = zero();
  const auto [image, phase] = power(k).imageOfSpecies(theory_, species);
  if (image != species) {
    return trace;
  }
  const Species& own = theory_[species];
  const bool hasSpinEntry = problem_.hasSpinSymmetry && own.isStatic();
  for (const int twiceJz : hasSpinEntry ? std::vector{1, -1} : std::vector{0}) {
    Weight weight(3 * theory_.flavours().size());
    for (int n = 1; n <= k; ++n) {
      const Species& moved = theory_[power(n).imageOfSpecies(theory_, species).value];
      for (const auto& [slot, sign] : {std::pair{moved.quarkSlot, 1}, {moved.antiquarkSlot, -1}}) {
        if (slot != noSlot) {
          weight[slot] += sign;
          weight[spinEntry(flavourOfSlot(slot))] += twiceJz;
        }
      }
    }
    // On spin singlets it makes no difference what g does to the spin.
    const Number ofSpin = hasSpinEntry ? 1 : traceOnComponents(own, power(k));
    trace.add({weight}, monomial(ofSpin * phase, k * own.halves));
  }
  return trace;
}

WeightedTrace FieldTraces::withColour(const WeightedTrace& trace, Colour colour, int k) const {
  WeightedTrace::Key key{Weight(3 * theory_.flavours().size())};
  WeightedTrace character = zero();
  if (colour == Colour::Adjoint) {
    character.add(key, monomial(-1, 0));
  }
  if (colour == Colour::Triplet || colour == Colour::Adjoint) {
    key.ofU = {k};
  }
  if (colour == Colour::Antitriplet || colour == Colour::Adjoint) {
    key.ofConjugate = {k};
  }
  character.add(key, monomial(1, 0));
  return trace.times(character);
}

/// F loses the Bianchi identity, a dual vector, and regains the divergence of that. The gluon's
/// equation loses its divergence.
WeightedTrace FieldTraces::logarithm(const Accepts& accepts, bool onShell) const {
  WeightedTrace sum = zero();
  for (int k = 1; k <= std::ssize(powers_); ++k) {
    const Motion& motion = power(k).motion;
    const Series derivatives = (monomial(1, 0) - determinant(k, everyDirection)).geometric();
    for (int number = 0; number < std::ssize(theory_.species()); ++number) {
      const Species& species = theory_[number];
      if (!accepts(species) || (species.isEquation && !onShell)) {
        continue;
      }
      WeightedTrace z = onComponents(number, k);
      if (species.spin == Spin::Plane) {
        z.add(z.one().times(monomial(motion.trace(), 6 * k) - monomial(1, 8 * k)),
              -motion.determinant());
      } else if (species.spin == Spin::Vector) {
        z.add(z.one().times(monomial(1, 8 * k)), -1);
      }
      const bool isNegative = species.isEquation != (species.isFermion() && k % 2 == 0);
      sum.add(withColour(species.isMass() ? z : z.times(derivatives), species.colour, k),
              Rational(isNegative ? -1 : 1, k));
    }
  }
  return sum;
}

std::vector<std::vector<int>> FieldTraces::flavourOrbits() const {
  std::vector<std::vector<int>> orbits;
  std::set<int> placed;
  for (const FlavourGroup& group : theory_.groups()) {
    std::vector<int> orbit;
    for (int f = group.flavours[0]; !placed.contains(f); f = power(1).flavours[f].value) {
      for (const int member : theory_.groupOf(f).flavours) {
        placed.insert(member);
        orbit.push_back(member);
      }
    }
    if (!orbit.empty()) {
      orbits.push_back(std::move(orbit));
    }
  }
  return orbits;
}

/// The roots that g takes into each other share one factor.
WeightedTrace FieldTraces::onHighestWeight(WeightedTrace trace, const Weight& highest,
                                           const std::vector<int>& flavours) const {
  const FieldMove& g = power(1);
  std::vector<int> entries;
  std::set<std::pair<int, int>> done;
  const auto takeRoot = [&](int higher, int lower, const std::function<int(int)>& imageOf) {
    Weight root(3 * theory_.flavours().size());
    for (; done.emplace(higher, lower).second; higher = imageOf(higher), lower = imageOf(lower)) {
      ++root[higher];
      root[lower] += higher == lower ? 1 : -1;
    }
    if (root != Weight(root.size())) {
      trace = trace.timesWeylFactor(root);
    }
  };
  for (const UnitaryGroup& group : theory_.unitaryGroups()) {
    const int first = flavourOfSlot(group.slots[0]);
    if (!contains(flavours, first)) {
      continue;
    }
    for (std::size_t j = 0; j < group.slots.size(); ++j) {
      entries.push_back(group.slots[j]);
      for (std::size_t i = 0; i < j; ++i) {
        takeRoot(group.slots[i], group.slots[j],
                 [&](int slot) { return g.imageOfSlot(theory_, slot); });
      }
    }
    if (problem_.hasSpinSymmetry && theory_.isStatic(first)) {
      entries.push_back(spinEntry(first));
      takeRoot(entries.back(), entries.back(), [&](int entry) {
        return spinEntry(g.flavours[entry - 2 * theory_.flavours().size()].value);
      });
    }
  }
  Weight wanted = highest;
  wanted.resize(3 * theory_.flavours().size());
  return trace.coefficientOf(wanted, entries);
}

Series FieldTraces::onAllHighestWeights(const WeightedTrace& trace, const Weight& highest) {
  std::vector<int> flavours(theory_.flavours().size());
  std::iota(flavours.begin(), flavours.end(), 0);
  return onHighestWeight(trace, highest, flavours)
      .onColourSinglets(theory_.colours(), 0, averages_);
}

/// Each set of flavours is finished before the next is multiplied in, which keeps the sums short.
/// So does leaving out the terms that have no room for the quarks that they still lack.
Series FieldTraces::onOperators(const FlavourMember& member, bool onShell) {
  const int roomForMasses = problem_.halves - std::max(3 * problem_.netQuarks(), 6);
  WeightedTrace all = zero().one();
  WeightedTrace ofMassesAlone = all;
  std::vector<std::vector<int>> sets = flavourOrbits();
  sets.emplace(sets.begin()); // For what has no flavour.
  for (const std::vector<int>& flavours : sets) {
    const auto partOf = [&](bool isMass) {
      const auto belongs = [&](const Species& species) {
        const int slot = species.slot();
        return species.isMass() == isMass &&
               (slot == noSlot ? flavours.empty() : contains(flavours, flavourOfSlot(slot)));
      };
      return logarithm(belongs, onShell);
    };
    const WeightedTrace masses = partOf(true).exp(roomForMasses);
    const WeightedTrace fields = partOf(false).exp([&](const Weight& weight) {
      int missingQuarks = 0;
      for (const int flavour : flavours) {
        for (const int slot : theory_.slotsOf(flavour)) {
          missingQuarks += member[0][slot] - weight[slot];
        }
      }
      return problem_.halves - 3 * std::abs(missingQuarks);
    });
    all = all.times(onHighestWeight(fields.times(masses), member[0], flavours));
    ofMassesAlone = ofMassesAlone.times(onHighestWeight(masses, member[0], flavours));
  }
  all.add(ofMassesAlone, -1);
  return all.onColourSinglets(theory_.colours(), problem_.netQuarks() / theory_.colours(),
                              averages_);
}

/// Without masses there is a vector and an axial current, or one of a single hand. Between equal
/// masses there is the vector current.
WeightedTrace FieldTraces::onCurrentsBetween(int antiquarkSlot, int quarkSlot) const {
  WeightedTrace trace = zero();
  const int antiquark = theory_.antiquark(antiquarkSlot);
  const int quark = theory_.quark(quarkSlot);
  const PhasedValue left = power(1).imageOfSpecies(theory_, antiquark);
  const PhasedValue right = power(1).imageOfSpecies(theory_, quark);
  if (left.value != antiquark || right.value != quark || theory_[antiquark].isStatic() ||
      theory_[quark].isStatic()) {
    return trace;
  }
  const Hand leftHand = theory_.handOf(antiquarkSlot);
  const Hand rightHand = theory_.handOf(quarkSlot);
  int ofHands = 0;
  if (theory_.masses() != Masses::None) {
    const std::optional<int> mass = theory_.massBetween(quarkSlot, quarkSlot);
    const bool isShared = mass && theory_[*mass].quarkSlot == noSlot;
    ofHands = isShared && mass == theory_.massBetween(antiquarkSlot, antiquarkSlot) ? 1 : 0;
  } else if (leftHand == Hand::Both && rightHand == Hand::Both) {
    ofHands = 1 + power(1).motion.determinant();
  } else {
    ofHands = leftHand == opposite(rightHand) ? 0 : 1;
  }
  Weight weight(3 * theory_.flavours().size());
  ++weight[quarkSlot];
  --weight[antiquarkSlot];
  trace.add({weight}, monomial(Number(left.phase * right.phase) * ofHands, 8));
  return trace;
}

/// A group of n flavours with a mass matrix conserves the currents of Mᵏ, or of (MM†)ᵏ, for k < n.
WeightedTrace FieldTraces::onFlavourCurrents() const {
  WeightedTrace sum = zero();
  for (const UnitaryGroup& left : theory_.unitaryGroups()) {
    for (const UnitaryGroup& right : theory_.unitaryGroups()) {
      for (const int antiquarkSlot : left.slots) {
        for (const int quarkSlot : right.slots) {
          sum.add(onCurrentsBetween(antiquarkSlot, quarkSlot), 1);
        }
      }
    }
  }
  for (const FlavourGroup& group : theory_.groups()) {
    const int first = group.flavours[0];
    const std::vector<MassTerm> masses = theory_.massTerms(Field::Quark, theory_.slotsOf(first)[0]);
    if (masses.empty() || theory_[masses[0].mass].quarkSlot == noSlot ||
        power(1).flavours[first].value != first) {
      continue;
    }
    for (int k = 0; k < group.size(); ++k) {
      sum.add(sum.one().times(monomial(1, 8 + k * (group.chiral ? 4 : 2))), 1);
    }
  }
  return sum;
}

/// On the products of one or more of the h̄Γh and their spatial derivatives.
WeightedTrace FieldTraces::onStaticDensities() const {
  WeightedTrace logarithm = zero();
  for (int k = 1; k <= std::ssize(powers_); ++k) {
    std::map<Field, WeightedTrace> sums{{Field::Quark, zero()}, {Field::Antiquark, zero()}};
    for (int number = 0; number < std::ssize(theory_.species()); ++number) {
      if (const Species& species = theory_[number]; species.isStatic() && !species.isEquation) {
        sums.at(species.field).add(onComponents(number, k), 1);
      }
    }
    const Series derivatives =
        (monomial(1, 0) - determinant(k, {false, true, true, true})).geometric();
    logarithm.add(sums.at(Field::Quark).times(sums.at(Field::Antiquark)).times(derivatives),
                  Rational(1, k));
  }
  WeightedTrace products = logarithm.exp(problem_.halves);
  products.add(products.one(), -1);
  return products;
}

Series FieldTraces::onConservationLaws(const FlavourMember& member) {
  WeightedTrace laws = zero();
  if (problem_.integrated == everyDirection) {
    laws = onFlavourCurrents();
    laws.add(laws.one().times(monomial(power(1).motion.trace(), 10)), 1);
  }
  if (std::array<bool, 4> space = problem_.integrated; std::exchange(space[0], false)) {
    laws.add(onStaticDensities().times(monomial(1, 2) * determinant(1, space)), 1);
  }
  // The divergence of a current has at least the dimension 4.
  const WeightedTrace masses = logarithm(&Species::isMass, false).exp(problem_.halves - 8);
  return onAllHighestWeights(laws.times(masses), member[0]);
}

} // namespace opbasis::count
