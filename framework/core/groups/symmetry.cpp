#include "groups/symmetry.hpp"

#include "model/projection.hpp"
#include "support/text.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace {

/// Generators of the elements of `whole` that `belongs` accepts, starting with `generators`.
FiniteGroup subgroup(const Alphabet& alphabet, const FiniteGroup& whole,
                     std::vector<Generator> generators, const std::function<bool(int)>& belongs) {
  FiniteGroup part(alphabet, generators);
  for (int element = 0; element < whole.order(); ++element) {
    if (belongs(element) && !part.contains(whole.action(element), whole.lift(element))) {
      generators.push_back(whole.asGenerator(element));
      part = FiniteGroup(alphabet, generators);
    }
  }
  return part;
}

/// Moves the generators that act on directions out of `others`, and with them those that fail to
/// commute with one of these or are a product of them.
FiniteGroup separate(const Alphabet& alphabet, std::vector<Generator>& others,
                     const GroupChoice& choice) {
  std::vector<Generator> own;
  while (true) {
    FiniteGroup group(alphabet, own);
    const auto belongs = [&](const Generator& g) {
      return choice.internal || contains(choice.included, g.name) ||
             !Motion(alphabet, g.action).isIdentity() ||
             (!own.empty() && group.contains(g.action)) ||
             std::any_of(own.begin(), own.end(), [&](const Generator& h) {
               return g.action.then(h.action) != h.action.then(g.action);
             });
    };
    const auto moved = std::stable_partition(others.begin(), others.end(), std::not_fn(belongs));
    if (moved == others.end()) {
      return group;
    }
    own.insert(own.end(), moved, others.end());
    others.erase(moved, others.end());
  }
}

FiniteGroup choose(const Alphabet& alphabet, std::vector<Generator>& others,
                   const GroupChoice& choice) {
  FiniteGroup whole = separate(alphabet, others, choice);
  if (choice.isDouble) {
    whole = doubleCover(alphabet, whole.generators());
  }
  if (!choice.momentum) {
    return whole;
  }
  const std::array<int, 3>& p = *choice.momentum;
  return subgroup(alphabet, whole, {}, [&](int element) {
    return whole.motion(element).fixes({1, 0, 0, 0}) &&
           whole.motion(element).fixes({0, p[0], p[1], p[2]});
  });
}

} // namespace

FiniteGroup doubleCover(const Alphabet& alphabet, std::vector<Generator> generators) {
  for (Generator& generator : generators) {
    generator.lift = SpinLift(Motion(alphabet, generator.action));
  }
  FiniteGroup cover(alphabet, generators);
  const Generator fullTurn{"FullTurn", Action(alphabet), false, -SpinLift()};
  if (cover.contains(fullTurn.action, *fullTurn.lift)) {
    return cover;
  }
  generators.push_back(fullTurn);
  return {alphabet, generators};
}

std::vector<Generator> generatorsOfSubgroup(const Model& model,
                                            const std::function<bool(const Action&)>& belongs) {
  std::vector<Generator> generators = model.group.generators();
  if (std::erase_if(generators, [&](const Generator& g) { return !belongs(g.action); }) == 0) {
    return generators;
  }
  const FiniteGroup whole(model.alphabet, model.group.generators());
  return subgroup(model.alphabet, whole, generators,
                  [&](int element) { return belongs(whole.action(element)); })
      .generators();
}

std::vector<Generator> generatorsKeeping(const Model& model, const std::vector<Pairing>& pairings) {
  const auto keeps = [&](const Action& action) {
    return std::all_of(pairings.begin(), pairings.end(), [&](const Pairing& pairing) {
      return contains(pairings, imageOfPairs(model.alphabet, action, pairing));
    });
  };
  return generatorsOfSubgroup(model, keeps);
}

std::vector<Generator> signedGenerators(const Model& model, const IrrepTarget& target) {
  std::vector<Generator> signs;
  for (const Generator& generator : generatorsKeeping(model, target.group.pairings)) {
    if (const auto found = target.signs.find(generator.name); found != target.signs.end()) {
      signs.push_back(generator);
      signs.back().action.setTarget(Phase::powerOfI(found->second));
    }
  }
  return signs;
}

ChosenGroup::ChosenGroup(const Model& model, const GroupChoice& choice)
    : others(generatorsKeeping(model, choice.pairings)),
      group(choose(model.alphabet, others, choice)), table(group) {}

Symmetry::Symmetry(const Model& model, const GroupChoice& choice)
    : model_(model), chosen_(model.group.chosenGroups().get(choice, [&] {
        return std::make_shared<const ChosenGroup>(model, choice);
      })) {}

Operator Symmetry::apply(const ElementSum& sum, const Operator& op) const {
  Operator result;
  for (const auto& [element, coefficient] : sum) {
    result.add(transform(model_.alphabet, group().action(element), op), coefficient);
  }
  return result;
}

Multiplets::Multiplets(const Symmetry& symmetry, std::size_t irrep, std::vector<Generator> signs)
    : symmetry_(symmetry), number_(irrep), irrep_(symmetry.group(), symmetry.table().irreps[irrep]),
      signs_(std::move(signs)) {
  std::vector<Generator> generators = irrep_.stabiliser();
  generators.insert(generators.end(), signs_.begin(), signs_.end());
  model_ = symmetry.model().withGenerators(std::move(generators));
  for (int row = 0; row < irrep_.dimension(); ++row) {
    toFirstRow_.push_back(irrep_.toFirstRow(row));
  }
}

Multiplets::Multiplets(const Symmetry& symmetry, const IrrepTarget& target)
    : Multiplets(symmetry, symmetry.table().find(target.name),
                 signedGenerators(symmetry.model(), target)) {}

Operator Multiplets::seed(const Operator& op, int row) const {
  return symmetry_.apply(toFirstRow_[row], op);
}

Operator Multiplets::partner(const Operator& firstRow, const std::vector<Number>& rows) const {
  return symmetry_.apply(irrep_.fromFirstRow(rows), firstRow);
}

Operator Multiplets::firstRow(const Operator& op, const std::vector<Number>& rows) const {
  const auto lead =
      std::find_if(rows.begin(), rows.end(), [](const Number& w) { return !w.isZero(); });
  return symmetrise(model_, seed(op, static_cast<int>(lead - rows.begin()))).times(lead->inverse());
}

Operator Multiplets::partner(const Operator& firstRow, int row) const {
  std::vector<Number> rows(irrep_.dimension());
  rows[row] = 1;
  return partner(firstRow, rows);
}

/// The number of multiplets is (1/|K|) Σ χ(g)* τ(s)⁻¹ tr(gs). g runs over the group and s over the
/// elements with signs τ, and K is the set of those gs that `keeps` accepts.
std::vector<std::pair<Action, Number>>
Multiplets::weights(const std::function<bool(const Action&)>& keeps) const {
  const Group signs(model_.alphabet, signs_);
  std::vector<Action> signElements;
  for (const Action& coset : signs.cosets()) {
    for (const Action& diagonal : signs.diagonal()) {
      signElements.push_back(coset.then(diagonal));
    }
  }
  const FiniteGroup& group = symmetry_.group();
  const bool allKeep = std::all_of(group.generators().begin(), group.generators().end(),
                                   [&](const Generator& g) { return keeps(g.action); });
  // By Frobenius reciprocity, the average runs over the elements that keep the flavour change.
  // Where all of the group does, one element stands for its class.
  std::vector<std::pair<Action, Number>> weighted;
  std::int64_t keeping = 0;
  for (const std::vector<int>& members : group.classes()) {
    const Number character = symmetry_.table().irreps[number_].values[group.classOf(members[0])];
    const std::int64_t standsFor = allKeep ? std::ssize(members) : 1;
    for (const int member : std::span(members).first(allKeep ? 1 : members.size())) {
      for (const Action& sign : signElements) {
        Action element = group.action(member).then(sign);
        if (!keeps(element)) {
          continue;
        }
        keeping += standsFor;
        if (!character.isZero()) {
          weighted.emplace_back(std::move(element),
                                character.conjugate() * standsFor * sign.target().inverse());
        }
      }
    }
  }
  for (auto& [element, weight] : weighted) {
    weight *= Rational(1, keeping);
  }
  return weighted;
}

} // namespace opbasis
