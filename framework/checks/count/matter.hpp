// What the quarks and masses contribute to the trace of one element. There are three ways to count
// them: generic_flavours.cpp, and fixed_flavours.cpp and grouped_flavours.cpp in fixed_flavours/,
// give their formulas.
#pragma once

#include "count/count.hpp"
#include "count/currents.hpp"
#include "count/memory.hpp"

#include <memory>

namespace opbasis::count {

/// It refers to the arguments that it was made from.
class Matter {
public:
  virtual ~Matter() = default;

  /// The trace on all products of quarks and masses that have the problem's flavour change. Flavour
  /// is averaged over, so only traces of colour are left.
  virtual std::vector<Summand> quarksAndMasses(Shell shell) = 0;
  /// The trace on all products of masses without a quark, 1 among them.
  virtual Series massesAlone() = 0;
  /// The trace on the divergences of the conserved currents of one pair of flavours, times the
  /// masses that can stand beside them.
  virtual Series divergences(const ConservedCurrents& currents) = 0;
};

/// For a generic number of flavours, where no Fierz identity holds.
std::unique_ptr<Matter> genericFlavours(Powers& powers, const Problem& problem, Memory& memory);
/// For the flavours that the model lists.
std::unique_ptr<Matter> fixedFlavours(Powers& powers, const Problem& problem, MassTraces traces,
                                      Memory& memory);

/// For a model with flavour groups.
std::unique_ptr<Matter> groupedFlavours(Powers& powers, const Problem& problem, Memory& memory);

} // namespace opbasis::count
