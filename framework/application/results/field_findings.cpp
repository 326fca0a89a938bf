#include "results/field_findings.hpp"

#include "fields/field_symmetry.hpp"
#include "flavour/irrep_names.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

std::string onFieldMasses(const Model& model, const FieldTheory& theory) {
  if (theory.masses() != Masses::Matrix) {
    return theory.masses() == Masses::None ? "The light quarks are massless."
                                           : "All light quarks have one mass m.";
  }
  if (model.alphabet.hasFlavourGroups()) {
    return "Only the mass matrix breaks it, and that is a general matrix in each group.";
  }
  return theory.doublet() ? "The isospin doublet has one mass m, and each other light flavour a "
                            "mass of its own."
                          : "Each light flavour has a mass of its own.";
}

std::vector<std::string> assumptionsOfFields(const Model& model, const FieldTheory& theory) {
  std::vector<std::string> sentences;
  std::vector<std::string> groups;
  for (const FlavourGroup& group : model.alphabet.flavourGroups()) {
    groups.push_back(flavourGroupName(model.alphabet, group));
  }
  if (!groups.empty()) {
    sentences.push_back("Without masses, the action has the symmetry " + join(groups, "; ") + ".");
  }
  sentences.push_back(onFieldMasses(model, theory));
  for (const int flavour : model.staticFlavours) {
    sentences.push_back(fmt::format("{0} is static: γ0 {0} = {0}, D0 {0} = 0, and it has no mass.",
                                    theory.flavours()[flavour]));
  }
  sentences.push_back(assumptionOnAllIdentities(theory));
  return sentences;
}

} // namespace

std::optional<FlavourPair> isospinDoublet(const FieldTheory& theory) {
  for (const FlavourGroup& group : theory.groups()) {
    if (group.size() > 1 && !group.chiral && !theory.isStatic(group.flavours[0])) {
      return FlavourPair(group.flavours[0], group.flavours[1]);
    }
  }
  return std::nullopt;
}

std::string assumptionOnAllIdentities(const FieldTheory& theory) {
  return "All identities of " + counted(theory.colours(), "colour") +
         ", of Fermi statistics and of Fierz are used.";
}

Details detailsOfFields(const FieldTheory& theory) {
  Details details;
  details.fields.emplace();
  if (const std::optional<FlavourPair>& doublet = theory.doublet()) {
    details.fields->doublet = {theory.flavours()[doublet->first],
                               theory.flavours()[doublet->second]};
  }
  return details;
}

Details detailsOfFields(const Model& model, const FieldTheory& theory,
                        const FieldProblem& problem) {
  Details details = detailsOfFields(theory);
  for (const auto& [flavour, net] : netQuarksByFlavour(problem.weight())) {
    std::vector<std::string>& names = net > 0 ? details.fields->quarks : details.fields->antiquarks;
    names.insert(names.end(), std::abs(net), theory.flavours()[flavour]);
  }
  if (const std::optional<FlavourPair> doublet = isospinDoublet(theory)) {
    details.fields->isospin = Rational(twiceIsospinOf(theory, problem.members[0], *doublet), 2);
  }
  for (const FlavourMember& member : problem.members) {
    const Alphabet& alphabet = model.alphabet;
    if (alphabet.hasFlavourGroups() &&
        !contains(details.flavourIrreps, flavourIrrepName(alphabet, member[0]))) {
      details.flavourIrreps.push_back(flavourIrrepName(alphabet, member[0]));
    }
  }

  details.assumptions = assumptionsOfFields(model, theory);
  if (problem.hasSpinSymmetry) {
    details.assumptions.emplace_back("The spin of a static quark can be turned by itself.");
  }
  if (problem.netQuarks() != 0) {
    details.assumptions.emplace_back(assumptionOnSpinors);
  }
  if (conjugationKeeps(model, theory, problem.weight())) {
    details.warnings.emplace_back(
        "Symmetries that hold a charge conjugation are not used for baryons or static quarks, so "
        "the list also has the operators that those would forbid.");
  }
  return details;
}

} // namespace opbasis
