#include "results/assumptions.hpp"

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

} // namespace

std::string assumptionOnIdentities(const Model& model) {
  const std::string colours =
      model.colourIdentities ? counted(model.colours, "colour") : "any number of colours";
  const std::string flavours = model.alphabet.flavours().empty() ? ""
                               : model.flavourIdentities         ? " and for the listed flavours"
                                                         : " and for any number of flavours";
  return "The identities used are those that hold for " + colours + flavours + ".";
}

std::vector<std::string> assumptionsOf(const Model& model) {
  std::vector<std::string> sentences;
  if (!model.alphabet.flavours().empty()) {
    sentences = onFlavours(model);
    sentences.insert(sentences.begin(), onMasses(model));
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
