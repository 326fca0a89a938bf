// The flavour groups, and how an element g permutes them.
//
// A flavour f with N copies has the group U(N). With a chiral spurion it has two, one for each
// chirality χ = c = ±1; otherwise c is 0. In a model with flavour groups, each multiplet counts as
// one flavour, whose copies are its members, and it has two groups if it is chiral. Write V(f, c)
// for the defining space of such a group.
//
//   - The quark of chirality c lies in V(f, c).
//   - The antiquark that forms the vector current ψ̄γμψ with it lies in the dual of V(f, c). As γμ
//     anticommutes with χ, this is the antiquark with ψ̄χ = −c ψ̄.
//
// Let g take the flavour f to f′, and χ to σχ. Then it takes V(f, c) to
//
//     V(f′, σc)                   without charge conjugation,
//     the dual of V(f′, −σc)      with it, as the quark becomes the antiquark with ψ̄χ = σc ψ̄.
#pragma once

#include "count/element.hpp"

namespace opbasis::count {

/// Flavours that g takes each to the next. They all have the same number of copies.
using FlavourCycle = std::vector<int>;

class FlavourSpaces {
public:
  /// `signOfChirality` is σ.
  FlavourSpaces(const Element& g, int signOfChirality);

  /// The values of c.
  const std::vector<int>& chiralities(int flavour) const { return chiralities_[flavour]; }
  /// The number of V(f, c) among `spaces`.
  int space(int flavour, int chirality) const;
  /// f, for V(f, c) or its dual.
  int flavourOf(int space) const;

  /// Those of colour, and then those of the flavours.
  const Spaces& spaces() const { return spaces_; }
  const std::vector<FlavourCycle>& cycles() const { return cycles_; }

private:
  /// By flavour. The members of a multiplet have none.
  std::vector<std::vector<int>> chiralities_;
  /// By flavour, the number of its first group.
  std::vector<int> firstGroups_;
  Spaces spaces_;
  std::vector<FlavourCycle> cycles_;
};

} // namespace opbasis::count
