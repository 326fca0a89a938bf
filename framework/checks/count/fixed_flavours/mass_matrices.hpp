// The trace of an element g on all products of the entries of the mass matrices of one cycle of
// flavours.
//
// With the spaces V(f, c) of flavour_spaces.hpp, a flavour f has a mass matrix from V(f, −c) to
// V(f, c) for each chirality c: one matrix M, or with a chiral spurion the two matrices M and M†.
// Their entries commute, so by products.hpp the trace is
//
//     exp Σₖ Σ_f Σ_c tᵏ φ(gᵏ) tr_{f,c}(gᵏ) / k,
//
// where φ(gᵏ) is the phase that gᵏ gives to M, and tr_{f,c} is the trace on the entries of that
// matrix.
#pragma once

#include "count/fixed_flavours/flavour_spaces.hpp"

namespace opbasis::count {

/// That trace. It is 1 if the masses are numbers. Without flavour groups, it is needed only as far
/// as it can stand beside one bilinear.
class MassMatrices {
public:
  /// `spaces` are those of `groups`, with the irreps that the averages are to keep.
  MassMatrices(Powers& powers, const FlavourSpaces& groups, Spaces spaces,
               const FlavourCycle& cycle);

  /// The average over the flavour groups of the trace times these traces, which the quarks bring.
  /// It is right up to t^highestPower.
  const Series& averageWith(const Traces& flavourTraces, int highestPower, HaarAverages& haar);

private:
  Spaces spaces_;
  std::vector<Summand> terms_;
  /// By the highest power.
  std::vector<std::map<Traces, Series>> knownAverages_;
};

} // namespace opbasis::count
