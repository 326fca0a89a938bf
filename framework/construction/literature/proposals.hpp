// The operators of one template that a paper could list: the projections of unrestricted sums, in
// which all but a given number of directions are contracted in pairs.
#pragma once

#include "indexed/indexed_term.hpp"
#include "literature/choice.hpp"
#include "terms/operators_met.hpp"

#include <set>

namespace opbasis {

struct Proposal {
  ChosenOperator chosen;
  /// Its components, with D↔ taken as one letter, and those of the sum that it comes from.
  std::size_t components = 0;
  std::size_t componentsOfSum = 1;

  bool isOneTerm() const { return components == componentsOfSum; }
  /// It grows with the number of terms in print, which is about the ratio of those two.
  auto length() const {
    return std::tuple((components + componentsOfSum - 1) / componentsOfSum,
                      components % componentsOfSum != 0, components);
  }
};

/// The projection of `chosen`, integrated by parts if that makes it no longer. Nothing if it
/// vanishes.
std::optional<Proposal> proposalOf(const PaperChoice& choice, ChosenOperator chosen,
                                   std::size_t componentsOfSum = 1);

/// It refers to its arguments.
class Proposer {
public:
  /// `terms` has one term of each orbit of the template `source`.
  Proposer(const PaperChoice& choice, std::size_t source, const std::vector<const Term*>& terms);

  /// The sums with this many unpaired directions, but for those given before.
  std::vector<IndexedTerm> sumsWith(int unpaired);
  /// Of some of those, but for multiples of earlier ones.
  std::vector<Proposal> proposalsOf(std::span<const IndexedTerm> sums, int unpaired);

private:
  std::vector<IndexedTerm> sumsToTry(const IndexedTerm& contraction) const;
  Operator writtenOut(const IndexedTerm& sum) const;
  std::vector<Proposal> proposalsOf(const Operator& sum, int unpaired) const;

  const PaperChoice& choice_;
  std::size_t source_;
  const std::vector<const Term*>& terms_;
  /// Whether the group sums any fixed direction over all four axes.
  bool sumsOverAxes_;
  std::set<std::vector<int>> givenSums_;
  OperatorsMet tried_;
};

} // namespace opbasis
