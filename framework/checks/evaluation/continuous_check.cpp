#include "evaluation/continuous_check.hpp"

#include "evaluation/block_matrices.hpp"
#include "evaluation/explicit_model.hpp"
#include "evaluation/mixed_background.hpp"
#include "flavour/continuous.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis::evaluation {
namespace {

/// `weights` are those of the generators in X.
QuarkMixing stepAlong(const Background& fields, const std::vector<Residue>& weights,
                      Residue epsilon) {
  const Model& model = fields.model();
  QuarkMixing mixing;
  for (int f = 0; f < model.alphabet.flavourCount(); ++f) {
    mixing.onQuarks[{f, f}] = mixing.onAntiquarks[{f, f}] = identity(fields.quarkComponents(f));
  }
  BlockMatrices blocks(fields);
  for (std::size_t k = 0; k < weights.size(); ++k) {
    for (const auto& [term, coefficient] : model.continuous[k].matrix) {
      const Factor x(term);
      const FlavourPair at{x.antiquark(), x.quark()};
      const Residue factor = epsilon * weights[k] * Residue(coefficient);
      addTo(mixing.onQuarks, at, blocks.product(x.blocks, at), factor);
      addTo(mixing.onAntiquarks, at, blocks.product(x.blocks, at),
            isAxialTerm(term) ? factor : -factor);
    }
  }
  return mixing;
}

} // namespace

Check checkContinuousSymmetries(const Model& model, const Problem& problem,
                                const std::vector<Operator>& operators, std::mt19937_64& random) {
  std::vector<Residue> weights(model.continuous.size());
  std::generate(weights.begin(), weights.end(), [&] { return Residue::reduce(random()); });

  for (int pairs = 1; pairs <= mostQuarkPairs(model, problem); ++pairs) {
    const auto fields = randomBackground(model, problem.units, pairs, random());
    const std::vector<Residue> atZero = valuesOf(operators, *fields);
    std::vector<Residue> derivatives(operators.size());
    const int degree = 2 * pairs;
    Residue signedBinomial = -1;
    for (int k = 1; k <= degree; ++k) {
      const Residue oneOverK = Residue(k).inverse();
      signedBinomial *= Residue(k - 1 - degree) * oneOverK;
      const std::vector<Residue> atK =
          valuesOf(operators, *mixedBackground(*fields, stepAlong(*fields, weights, k)));
      for (std::size_t n = 0; n < operators.size(); ++n) {
        derivatives[n] += signedBinomial * (atK[n] - atZero[n]) * oneOverK;
      }
    }
    for (std::size_t n = 0; n < operators.size(); ++n) {
      if (!derivatives[n].isZero()) {
        return {"continuous symmetry", fmt::format("operator {} is not invariant", n), false};
      }
    }
  }
  return {"continuous symmetry",
          "every operator is invariant under " + counted(std::ssize(weights), "generator")};
}

} // namespace opbasis::evaluation
