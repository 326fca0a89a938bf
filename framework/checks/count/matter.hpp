#pragma once

#include "count/count.hpp"
#include "count/element.hpp"
#include "count/spaces.hpp"

#include <deque>
#include <memory>

namespace opbasis::count {

/// An element and its powers, made on demand.
class Powers {
public:
  explicit Powers(Element g) { powers_.push_back(std::move(g)); }

  const Element& operator[](int power);
  int order() const { return powers_[0].derivatives().order(); }
  /// exp Σ character(gᵏ)(tᵏ) / k: the character of all products of commuting things. None of them
  /// has a dimension below `leastUnits`.
  Series products(const std::function<Series(const Element&)>& character, int leastUnits);

private:
  std::deque<Element> powers_;
};

/// The quarks' and masses' part of the integrand, for one element.
class Matter {
public:
  virtual ~Matter() = default;

  const Spaces& spaces() const { return spaces_; }
  /// All products of quarks and masses with the problem's flavour change. Their traces are those of
  /// colour; flavour is averaged over.
  virtual std::vector<Summand> quarksAndMasses(Shell shell) = 0;
  /// All products of masses without a quark.
  virtual Series massesAlone() = 0;
  /// All products of mass traces that are independent of the masses in a bilinear of this pair.
  virtual Series tracesBeside(FlavourPair pair) = 0;

protected:
  /// Sets up colour.
  explicit Matter(Powers& g);

  Powers& g_;
  const Model& model_;
  Spaces spaces_;
};

/// The character of all products of mass factors, by what an element does to the masses.
using MassProducts = std::map<std::vector<std::pair<int, int>>, Series>;

/// For a generic number of flavours, where a bilinear is one commuting colour matrix.
std::unique_ptr<Matter> genericFlavours(Powers& g, const Problem& problem, MassProducts& known);
/// For the listed flavours, where quarks anticommute and the flavour groups are integrated over.
std::unique_ptr<Matter> fixedFlavours(Powers& g, const Problem& problem, MassTraces traces,
                                      HaarAverages& haar);

/// Whether every mass is a single number, the same for all flavours, that no spurion charges.
bool massesAreNumbers(const Model& model);

} // namespace opbasis::count
