// The ways to contract the flavour indices of a term, so that it has a part in an irrep.
//
// A template knows nothing of flavour groups: it has multiplets, the Block M, and traces of M. One
// of its terms becomes a term in covariant form (flavour/covariant_form.hpp) by four choices:
//
// 1. a group for each trace, and a projector for each bilinear with a chiral multiplet;
// 2. which factors hold a source, and where among their masses;
// 3. a highest weight w that has as many quarks and antiquarks in each unitary group as the
//    sources;
// 4. the flavours of the sources, so that the term has the weight w.
//
// In 4 it is enough to take the lattice words: at no point has a flavour occurred more often than
// the one before it, and likewise for antiquarks from the last flavour down. Their projections on
// the highest weights are a basis of those.
//
// Each flavour line runs from an antiquark to the quark of the same bilinear. Any other way to
// contract is one of these after a Fierz transformation.
#pragma once

#include "flavour/weights.hpp"
#include "model/model.hpp"

namespace opbasis {

/// It refers to the model.
class FlavourStructures {
public:
  FlavourStructures(const Model& model, const Problem& problem);

  /// One term of each orbit whose sum does not vanish, those with fewer sources first.
  std::vector<Term> of(const Term& plain) const;

private:
  /// Choices 1 and 2 for one factor.
  struct Choice {
    Term letters;
    /// If it has a source: the numbers of the unitary groups of its antiquark and its quark.
    std::optional<std::pair<int, int>> source;
  };

  int unitaryGroupOf(int multiplet, Hand hand) const;
  std::vector<Choice> choicesForBilinear(const Factor& factor) const;
  std::vector<Choice> choicesForTrace(const Factor& factor) const;
  void addCombinations(const Term& plain, const std::vector<std::vector<Choice>>& choices,
                       std::vector<const Choice*>& chosen, std::vector<Term>& terms) const;
  void addWithFlavours(const Term& plain, const std::vector<const Choice*>& chosen,
                       std::vector<Term>& terms) const;
  std::vector<Term> oneOfEachOrbit(const std::vector<Term>& terms) const;

  const Model& model_;
  std::vector<UnitaryGroup> groups_;
  std::vector<Weight> weights_;
  int mostSources_ = 0;
  /// Beside a projector, γ5 adds nothing.
  bool leavesOutGamma5_;
};

} // namespace opbasis
