// The traces of one element g on the fields of a theory; field_count.hpp has the formula.
//
// A weight has an entry for each slot. If the spin of static quarks is a symmetry, it is treated as
// a further flavour group SU(2): each of their groups then has an entry for twice its Jz.
#pragma once

#include "count/single_fields/weighted_traces.hpp"
#include "fields/field_move.hpp"
#include "fields/field_problem.hpp"

#include <functional>

namespace opbasis::count {

/// It refers to its arguments.
class FieldTraces {
public:
  FieldTraces(const FieldTheory& theory, const FieldProblem& problem, const FieldMove& g);

  /// On all operators with a field in them that are this member's highest weight.
  Series onOperators(const FlavourMember& member, bool onShell);
  /// The same for the conservation laws, each with the dimension of its divergence.
  Series onConservationLaws(const FlavourMember& member);
  /// det(1 − t gᵏ), over these directions.
  Series determinant(int k, const std::array<bool, 4>& directions) const;

private:
  using Accepts = std::function<bool(const Species&)>;

  WeightedTrace zero() const;
  Series monomial(const Number& coefficient, int halves) const;
  const FieldMove& power(int k) const { return powers_[k - 1]; }

  /// Of gᵏ on the components of a species, with x to the weights of the species and its images
  /// under the lower powers of g. Zero unless gᵏ keeps it.
  WeightedTrace onComponents(int species, int k) const;
  WeightedTrace logarithm(const Accepts& accepts, bool onShell) const;
  WeightedTrace withColour(const WeightedTrace& trace, Colour colour, int k) const;

  /// The flavours that g and the flavour groups mix, in sets.
  std::vector<std::vector<int>> flavourOrbits() const;
  WeightedTrace onHighestWeight(WeightedTrace trace, const Weight& highest,
                                const std::vector<int>& flavours) const;
  Series onAllHighestWeights(const WeightedTrace& trace, const Weight& highest);
  int spinEntry(int flavour) const;

  WeightedTrace onFlavourCurrents() const;
  WeightedTrace onCurrentsBetween(int antiquarkSlot, int quarkSlot) const;
  WeightedTrace onStaticDensities() const;

  const FieldTheory& theory_;
  const FieldProblem& problem_;
  /// g, g², …
  std::vector<FieldMove> powers_;
  HaarAverages averages_;
};

} // namespace opbasis::count
