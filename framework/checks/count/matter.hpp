// What the quarks and masses contribute to the trace of one element. There are two ways to count
// them: generic_flavours.cpp and fixed_flavours/fixed_flavours.cpp give their formulas.
#pragma once

#include "count/count.hpp"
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
  /// The trace on those products of masses that can multiply a bilinear of this pair, and cannot be
  /// written with the masses inside it.
  virtual Series massesBeside(FlavourPair pair) = 0;
};

/// For a generic number of flavours, where no Fierz identity holds.
std::unique_ptr<Matter> genericFlavours(Powers& powers, const Problem& problem, Memory& memory);
/// For the flavours that the model lists.
std::unique_ptr<Matter> fixedFlavours(Powers& powers, const Problem& problem, MassTraces traces,
                                      Memory& memory);

} // namespace opbasis::count
