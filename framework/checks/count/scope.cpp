#include "count/scope.hpp"

#include "count/all_rotations.hpp"
#include "count/count.hpp"
#include "count/fixed_flavours/chirality.hpp"
#include "count/mass_factors.hpp"
#include "model/eom.hpp"
#include "model/flavours.hpp"

namespace opbasis {
namespace {

bool hasStandardKinetics(const Model& model) {
  for (int f = 0; f < model.alphabet.flavourCount(); ++f) {
    Operator rest = model.eom.quark[f];
    rest.add(kineticTerm(model.alphabet, f), -1);
    for (const auto& [term, coefficient] : rest) {
      if (countOf(term, Symbol::RightD) > 0) {
        return false;
      }
    }
  }
  return model.eom.gluon == standardEquations(model.alphabet, model.masses).gluon;
}

std::string whyNoCountWithGroups(const Model& model) {
  if (model.eom.quark != standardEquations(model.alphabet, model.masses).quark) {
    return "with flavour groups, the count handles only the usual equations of motion";
  }
  const std::string why = whyNoFlavourIdentities(model);
  return why.empty() ? why : "with flavour groups, the count uses Fierz identities; " + why;
}

bool hasRoomForFourQuarks(const Model& model, const Problem& problem) {
  return problem.units >= 2 * model.alphabet.units(Symbol::Antiquark);
}

std::string whyNoFixedFlavourCount(const Model& model, const Problem& problem, MassTraces traces) {
  if (!model.spurions.empty() && !count::findChirality(model)) {
    return "with flavour identities, the count handles only a single chiral spurion on all "
           "flavours";
  }
  if (count::massesAreNumbers(model)) {
    return {};
  }
  const int flavours = model.alphabet.flavourCount();
  if (model.tracedBlocks() != std::vector{Symbol::Mass} ||
      model.eom.quark != standardEquations(model.alphabet, model.masses).quark) {
    return "with flavour identities, the count handles no mass matrix but M, in the usual mass "
           "term";
  }
  if (model.masses == Masses::Degenerate && (flavours > 1 || model.copies(0) > 1)) {
    return "the count does not handle flavour identities with both a spurion and degenerate masses";
  }
  for (int f = 0; f < flavours; ++f) {
    if (flavours > 1 && model.copies(f) > 1 && traces == MassTraces::OverAllFlavours) {
      return "the count does not handle flavour identities of a mass matrix that spans a flavour "
             "vector and further flavours";
    }
  }
  const auto changing = std::ssize(problem.flavourChange);
  const bool roomForMasses = problem.units > changing * model.alphabet.units(Symbol::Antiquark);
  if (!model.spurions.empty() && changing > 1 && roomForMasses) {
    return "the count does not handle flavour identities with a spurion, masses and several "
           "flavour-changing bilinears";
  }
  return {};
}

} // namespace

/// An identity among N flavours antisymmetrises N + 1 flavour indices. Each bilinear brings one,
/// and so does each mass matrix.
bool count::needsFixedFlavours(const Model& model, const Problem& problem) {
  if (!model.flavourIdentities) {
    return false;
  }
  if (model.alphabet.hasFlavourGroups()) {
    return hasRoomForFourQuarks(model, problem); // Identities among their masses always hold.
  }
  const bool hasMassMatrices = model.masses != Masses::Degenerate && !model.tracedBlocks().empty();
  const int mostBilinears = problem.units / model.alphabet.units(Symbol::Antiquark);
  for (int f = 0; f < model.alphabet.flavourCount(); ++f) {
    if (hasMassMatrices || mostBilinears > model.copies(f)) {
      return true;
    }
  }
  return false;
}

bool countUsesMoreIdentities(const Model& model, const Problem& problem) {
  return model.alphabet.hasFlavourGroups() && !model.flavourIdentities &&
         hasRoomForFourQuarks(model, problem);
}

std::string whyNoCount(const Model& model, const Problem& problem, MassTraces traces) {
  if (!model.continuous.empty()) {
    return "the count cannot integrate over the continuous symmetry " + model.continuous[0].name;
  }
  if (!model.vetoes.empty()) {
    return "the count cannot follow the veto " + model.vetoes[0].name;
  }
  if (std::string why = problem.underAllRotations ? count::whyNoRotations(model, problem) : "";
      !why.empty()) {
    return why;
  }
  if (!hasStandardKinetics(model)) {
    return "the count assumes equations of motion that differ from QCD's only in their mass terms";
  }
  if (model.alphabet.hasFlavourGroups()) {
    return whyNoCountWithGroups(model);
  }
  if (const auto labels = model.alphabet.blockSymbols(BlockKind::Label);
      !labels.empty() && problem.units > 4 * model.alphabet.unitsPerDimension()) {
    return "the gluon's equation of motion leads to bilinears without " +
           model.alphabet.block(labels[0]).name;
  }
  if (model.masses == Masses::Degenerate && !model.spurions.empty()) {
    const bool simple =
        std::all_of(model.spurions.begin(), model.spurions.end(),
                    [](const SpurionTable& s) { return s.modulus == 2 && s.bindsTraces(); });
    if (!simple || model.tracedBlocks().size() > 1) {
      return "with degenerate masses and a spurion, the count handles only the one mass M, and "
             "charges modulo 2 on all flavours";
    }
  }
  if (count::needsFixedFlavours(model, problem)) {
    return whyNoFixedFlavourCount(model, problem, traces);
  }
  return {};
}

} // namespace opbasis
