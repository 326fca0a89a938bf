#pragma once

// A term whose indices can be summed, as in Σμν tr(DμFμν DμFμν).

#include "notation/index_forms.hpp"
#include "terms/operator.hpp"

#include <functional>
#include <set>

namespace opbasis {

/// An index is a value from 0 to 3, or one of the variables that start at these numbers.
inline constexpr int firstGreek = 4;    // Over all directions.
inline constexpr int firstLatin = 16;   // Over space.
inline constexpr int firstTriplet = 19; // Over the three values of a Triplet.
inline constexpr int endOfVariables = 22;
/// Of the variables for all directions, as many as are given names in print.
inline constexpr int mostGreekVariables = 6;

/// For each index. A fixed one has its own value.
using AxesOfIndices = std::array<int, endOfVariables>;

struct IndexedLetter {
  /// Its value counts only where the form is Plain.
  Letter letter;
  IndexForm form = IndexForm::Plain;
  Components components;
  /// F̃μν = ½ εμνρσ Fρσ in place of Fμν. Only printing knows this; see written_terms.hpp.
  bool isDual = false;
};

/// Whether rotations turn its indices as those of a vector. They treat tastes otherwise.
inline bool hasDirectionsOfSpace(const IndexedLetter& each) {
  return each.form == IndexForm::Tensor || each.letter.is(Symbol::Gamma);
}

/// A product of the masses of these flavours.
struct MassMonomial {
  Rational coefficient;
  std::vector<int> flavours;
};

struct IndexedTerm {
  /// With every index as in `term`, so with no sum.
  IndexedTerm(const Alphabet& alphabet, const Term& term);

  /// The variables that occur, in ascending order.
  std::vector<int> variables() const;
  /// How often this index occurs, on letters and on the ε.
  int usesOf(int index) const;

  /// A Gamma with two indices stands for σμν = (i/2)[γμ,γν].
  Number coefficient = 1;
  std::vector<IndexedLetter> letters;
  /// The indices of an ε in front, if there is one.
  std::vector<int> epsilon;
  /// Whether the variables for directions must differ from each other, and from `excluded`.
  bool distinct = false;
  std::vector<int> excluded;
  /// Whether each D on a quark stands for D↔. Variables for Triplets always differ.
  bool bothWays = false;
  /// If not 0, then λ Mⁿ stands for λ Mⁿ plus this times Mⁿ λ.
  int signOfBracket = 0;
  /// The term is multiplied by the sum of the masses of each of these multiplets,
  std::vector<int> massTraces;
  /// and by this sum, if it is not empty.
  std::vector<MassMonomial> masses;
};

/// Calls `visit(term, factor)` for each value of the variables, leaving the coefficient and
/// `bothWays` aside. Stops, and returns false, as soon as `visit` does.
bool forEachComponent(const Alphabet& alphabet, const IndexedTerm& indexed,
                      const std::function<bool(const Term&, Phase)>& visit);
/// The same for the values below `axes` alone.
bool forEachComponentWithin(const Alphabet& alphabet, const IndexedTerm& indexed, int axes,
                            const std::function<bool(const Term&, Phase)>& visit);
/// The factor at these values, where the term must not vanish.
Phase phaseOfComponent(const Alphabet& alphabet, const IndexedTerm& indexed,
                       const AxesOfIndices& values);
/// The sum of all components.
Operator sumOf(const Alphabet& alphabet, const IndexedTerm& indexed);

/// The first of the terms that have most different directions.
Term finestTerm(const Alphabet& alphabet, const Operator& op);

/// A sum, and the values of its variables at which it goes through a given term.
struct SumThrough {
  IndexedTerm sum;
  AxesOfIndices values;
};

inline constexpr unsigned allAxes = 0b1111;

/// Turns the values in `axes`, given as bits, into distinct variables. These are named in the order
/// in which they appear.
SumThrough summedOverAxes(IndexedTerm term, unsigned axes, bool withEpsilon);

/// With a variable for each value that a Triplet has.
IndexedTerm summedOverTriplets(IndexedTerm term);

std::set<int> fixedDirectionsOf(const IndexedTerm& term);

/// The same for terms that differ only in the names of their variables.
std::vector<int> keyOf(const IndexedTerm& term);

/// The sums that hold this one, the widest first: with a sum over all axes for each fixed
/// direction, with one over space for each spatial one, and with one over all axes for just one.
/// Each comes with and without sums over its Triplets.
std::vector<IndexedTerm> sumsAround(const IndexedTerm& term);

} // namespace opbasis
