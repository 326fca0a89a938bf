#include "flavour/grouped_model.hpp"

#include "flavour/aligned_action.hpp"
#include "flavour/factors.hpp"
#include "model/eom.hpp"

#include <opbasis/error.hpp>

#include <fmt/format.h>

namespace opbasis {
namespace {

/// The terms of an equation that are bilinears of the flavour `from`, written for the flavour `to`.
Operator termsOfFlavour(const Operator& equation, int from, int to) {
  Operator terms;
  for (const auto& [term, coefficient] : equation) {
    if (term[0] == Letter(Symbol::Antiquark, from)) {
      Bilinear bilinear{Factor(term)};
      bilinear.antiquark = bilinear.quark = to;
      terms.add(bilinear.letters(), coefficient);
    }
  }
  return terms;
}

/// What the equations of motion hold of one flavour, written for the flavour 0: its own equation,
/// and its current in each component of the gluon's.
std::vector<Operator> termsInEquations(const Model& model, int flavour) {
  std::vector<Operator> terms{termsOfFlavour(model.eom.quark[flavour], flavour, 0)};
  for (const Operator& equation : model.eom.gluon) {
    terms.push_back(termsOfFlavour(equation, flavour, 0));
  }
  return terms;
}

void checkTermsOfEquations(const Model& plain, const FlavourGroup& group,
                           const Chirality& chirality) {
  const Alphabet& alphabet = plain.alphabet;
  const std::string& name = alphabet.flavours()[group.flavours[0]].name;
  for (const Operator& terms : termsInEquations(plain, group.flavours[0])) {
    for (const auto& [term, coefficient] : terms) {
      if (term == standardMassTerm(alphabet, 0)) {
        continue;
      }
      if (countOf(term, Symbol::Mass) > 0) {
        throw InputError(fmt::format(
            "the equation of motion of {0} has a mass term other than {0}.M.{0}, and only "
            "that one is the spurion of a flavour group; leave out 'eom' or 'flavour_symmetry'",
            name));
      }
      if (group.chiral && !flipsHand(alphabet, chirality, Factor(term).blocks)) {
        throw InputError("the equations of motion break the chiral symmetry of " + name +
                         "; write 'vector' for this group, or change 'eom'");
      }
    }
  }
}

} // namespace

void checkIsUnbroken(const Model& plain, const FlavourGroup& group, const Chirality& chirality) {
  const Flavour& first = plain.alphabet.flavours()[group.flavours[0]];
  for (const int flavour : group.flavours) {
    const Flavour& other = plain.alphabet.flavours()[flavour];
    if (other.electricCharge != first.electricCharge) {
      throw InputError(fmt::format(
          "the electric charges break this group, since {} has {} and {} has {}; give each "
          "charge a group of its own, or leave out 'electric_charges'",
          first.name, first.electricCharge.text(), other.name, other.electricCharge.text()));
    }
    if (termsInEquations(plain, flavour) != termsInEquations(plain, group.flavours[0])) {
      throw InputError(fmt::format(
          "the equations of motion break this group, since they differ for {} and {}; put "
          "the two into different groups, or change 'eom'",
          first.name, other.name));
    }
  }
  checkTermsOfEquations(plain, group, chirality);
}

Model withFlavourGroups(const Model& plain, Alphabet grouped, std::int64_t groupOrderLimit) {
  Model model = plain;
  model.alphabet = std::move(grouped);

  model.eom.quark.resize(model.alphabet.flavourCount());
  for (const FlavourGroup& group : model.alphabet.flavourGroups()) {
    const int first = group.flavours[0];
    model.eom.quark[group.multiplet] =
        termsOfFlavour(plain.eom.quark[first], first, group.multiplet);
  }

  std::vector<Generator> generators = plain.group.generators();
  for (Generator& generator : generators) {
    try {
      generator.action = alignedAction(plain.alphabet, generator.action, model.alphabet,
                                       UnderConjugation::SameOrder);
    } catch (const InputError& error) {
      throw InputError("the symmetry " + generator.name +
                       " does not fit the flavour groups: " + error.what());
    }
    Action onLetters = generator.action;
    onLetters.setTarget({});
    if (onLetters == Action(model.alphabet) && !generator.action.target().isOne()) {
      throw InputError("the symmetry " + generator.name +
                       " is part of a flavour group, so it has no sign of its own; "
                       "leave it out, and ask for a 'flavour_irrep' or an operator 'like' yours");
    }
  }
  model.group = Group(model.alphabet, std::move(generators), groupOrderLimit);
  return model;
}

} // namespace opbasis
