#include "results/assumptions.hpp"

#include "flavour/irrep_names.hpp"
#include "model/flavours.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

std::string onMasses(const Model& model) {
  if (model.masses != Masses::Matrix) {
    return model.masses == Masses::None ? "The quarks are massless." : "All quarks have one mass.";
  }
  std::vector<std::string> inFlavourSpace;
  for (const Symbol symbol : model.alphabet.blockSymbols(BlockKind::Algebra)) {
    if (symbol != Symbol::Gamma) {
      inFlavourSpace.push_back(model.alphabet.block(symbol).name);
    }
  }
  std::string sentence =
      "Masses enter as the matrix M in a bilinear, or in a trace over all flavours";
  if (!inFlavourSpace.empty()) {
    sentence += "; flavours that " + join(inFlavourSpace, " or ") + " mixes have one mass";
  }
  if (permutesFlavours(model)) {
    sentence += "; a symmetry that permutes flavours permutes their masses too";
  }
  return sentence + ".";
}

std::vector<std::string> onFlavours(const Model& model) {
  std::vector<std::string> vectors;
  for (const Flavour& flavour : model.alphabet.flavours()) {
    if (isFlavourVector(model, flavour)) {
      vectors.push_back(flavour.name);
    }
  }
  std::vector<std::string> sentences;
  if (!vectors.empty()) {
    const bool hasBlocks = model.alphabet.blockSymbols(BlockKind::Algebra).size() > 1;
    sentences.push_back("Operators are flavour singlets within " + join(vectors, " and ") +
                        (hasBlocks ? ", but for their Blocks." : "."));
  }
  if (model.alphabet.flavourCount() > 1) {
    sentences.emplace_back("Flavours listed apart are conserved, and only the listed symmetries "
                           "relate them.");
  }
  return sentences;
}

std::string onChirality(const Alphabet& alphabet) {
  std::vector<std::string> factors;
  for (const Letter factor : alphabet.chirality().factors) {
    const BlockTable& table = alphabet.block(factor.symbol);
    if (factor.value != table.identity) {
      factors.push_back(factor.is(Symbol::Gamma) && factor.value == 1
                            ? "γ5"
                            : table.name + "[" + table.values[factor.value] + "]");
    }
  }
  return "P_L and P_R project on the eigenvalues −1 and +1 of " + join(factors, " ⊗ ") + ".";
}

std::vector<std::string> onFlavourGroups(const Model& model, const Problem& problem) {
  const Alphabet& alphabet = model.alphabet;
  std::vector<std::string> groups;
  bool isChiral = false;
  for (const FlavourGroup& group : alphabet.flavourGroups()) {
    groups.push_back(flavourGroupName(alphabet, group));
    if (group.size() > 1) {
      groups.back()
          .append(" (the multiplet ")
          .append(alphabet.flavours()[group.multiplet].name)
          .append(")");
    }
    isChiral = isChiral || group.chiral;
  }
  std::vector<std::string> sentences{"Without masses, the action has the symmetry " +
                                     join(groups, "; ") + "."};
  if (model.masses != Masses::Matrix) {
    sentences.push_back(onMasses(model));
  } else if (problem.flavour->member.empty()) {
    sentences.emplace_back(
        "Only the mass matrix breaks it, and that is a general matrix in each group.");
  } else {
    sentences.emplace_back("Only the masses break it; they are real, and all different.");
  }
  if (isChiral) {
    sentences.push_back(onChirality(alphabet));
  }
  return sentences;
}

} // namespace

std::string assumptionOnIdentities(const Model& model) {
  const std::string colours =
      model.colourIdentities ? counted(model.colours, "colour") : "any number of colours";
  if (model.alphabet.hasFlavourGroups() && !model.flavourIdentities) {
    return "The identities used are those that hold for " + colours +
           " and for the listed flavours, but no Fierz identity.";
  }
  const std::string flavours = model.alphabet.flavours().empty() ? ""
                               : model.flavourIdentities         ? " and for the listed flavours"
                                                         : " and for any number of flavours";
  return "The identities used are those that hold for " + colours + flavours + ".";
}

std::vector<std::string> assumptionsOf(const Model& model, const Problem& problem) {
  std::vector<std::string> sentences;
  if (problem.flavour) {
    sentences = onFlavourGroups(model, problem);
  } else if (!model.alphabet.flavours().empty()) {
    sentences = onFlavours(model);
    sentences.insert(sentences.begin(), onMasses(model));
  }
  // Such a Block is often meant as a number, which it is not quite.
  for (const Symbol block : model.alphabet.blockSymbols(BlockKind::Commuting)) {
    sentences.push_back(model.alphabet.block(block).name +
                        " belongs to the bilinear that it stands in: it multiplies no operator "
                        "without quarks, and in another bilinear it gives another operator.");
  }
  std::vector<std::string> continuous;
  for (const ContinuousGenerator& generator : model.continuous) {
    if (!contains(continuous, generator.name)) {
      continuous.push_back(generator.name);
    }
  }
  if (!continuous.empty()) {
    sentences.push_back("Operators are invariant under the continuous symmetry " +
                        join(continuous, " and ") + ".");
  }
  sentences.push_back(assumptionOnIdentities(model));
  return sentences;
}

Details detailsOfUnreducedList() {
  Details details;
  details.assumptions = {"The operators are not reduced, so they need not be independent."};
  return details;
}

} // namespace opbasis
