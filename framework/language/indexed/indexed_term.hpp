#pragma once

// A term whose indices can be summed, as in Σμν tr(DμFμν DμFμν).

#include "notation/index_forms.hpp"
#include "terms/operator.hpp"

#include <functional>

namespace opbasis {

/// An index is a value from 0 to 3, or one of the variables that start at these numbers.
inline constexpr int firstGreek = 4;    // Over all directions.
inline constexpr int firstLatin = 16;   // Over space.
inline constexpr int firstTriplet = 19; // Over the three values of a Triplet.
inline constexpr int endOfVariables = 22;

struct IndexedLetter {
  /// Its value counts only where the form is Plain.
  Letter letter;
  IndexForm form = IndexForm::Plain;
  Components components;
};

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

} // namespace opbasis
