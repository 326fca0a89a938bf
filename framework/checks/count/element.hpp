// One element g of the symmetry group, as the count sees it.
//
// g takes each letter to a letter times a phase, so on the values of a symbol it is a permutation
// matrix with phases. Such a matrix A falls into cycles. If a cycle has the length ℓ, and φ is the
// product of the phases round it, then
//
//     tr A = Σ φ over the cycles with ℓ = 1,        det(1 − tA) = Π (1 − φ t^ℓ) over all cycles.
//
// The matrix on the four derivatives is called R. Derivatives commute up to field strengths, which
// are counted as fields of their own. So any number of derivatives on a field multiply its trace by
//
//     P(g; t) = 1 / det(1 − tR).
//
// In all formulas of the count, t^d stands for the mass dimension d. A Series holds it as the power
// d · unitsPerDimension(), which is whole.
#pragma once

#include "count/series.hpp"
#include "count/spaces.hpp"
#include "model/model.hpp"

#include <memory>

namespace opbasis::count {

/// Whether operators are counted modulo the equations of motion (on shell) or not.
enum class Shell { Off, On };

/// A choice among the four directions.
using Directions = std::array<bool, 4>;
inline constexpr Directions allDirections{true, true, true, true};

/// Values of one symbol that g takes each to the next.
struct LetterCycle {
  Letter first;
  int length = 0;
  /// What each of them is multiplied by on its way round.
  Phase phase;
};

/// A rotation in the planes 01 and 23, as the exp(iθ) of each (all_rotations.hpp).
struct Turn {
  std::array<Number, 2> phases{1, 1};

  bool isNone() const { return phases[0] == 1 && phases[1] == 1; }
};

/// cos θ, from exp(iθ).
Number cosineOf(const Number& phase);

/// A group element, with the order up to which its traces are wanted.
class Element {
public:
  /// With a turn, the action must keep each direction that is turned.
  Element(const Model& model, Action action, int order, Turn turn = {});

  const Model& model() const { return model_; }
  const Action& action() const { return action_; }
  const Turn& turn() const { return turn_; }
  int order() const { return order_; }
  /// Whether it holds charge conjugation.
  bool conjugates() const { return action_.conjugates(); }
  /// The product with `other`.
  Element times(const Element& other) const;

  /// Without the turn.
  PhasedLetter image(Letter letter) const;
  /// The coefficient of a derivative or a Block in its own image under the turn.
  Number keptByTurn(Letter letter) const;
  /// The flavours of the image of a bilinear.
  FlavourPair image(FlavourPair pair) const;
  bool keeps(FlavourPair pair) const { return image(pair) == pair; }
  /// For a symbol that g takes to itself.
  std::vector<LetterCycle> cycles(Symbol symbol) const;
  /// tr A, on the values of such a symbol.
  Number traceOn(Symbol symbol) const;

  Series zero() const { return Series(order_); }
  Series one() const { return Series::one(order_); }
  /// coefficient · t^dimension
  Series monomial(const Number& coefficient, int dimension) const;

  /// χ = tr R
  Number vectorCharacter() const { return traceOn(Symbol::TotalD); }
  /// det R on these directions, which R must keep apart from the others.
  Number orientation(const Directions& directions) const;
  /// det(1 − tR) on such directions.
  Series determinant(const Directions& directions) const;
  /// P(g; t)
  const Series& derivatives() const { return derivatives_; }

  /// The colour group, with what g does to its spaces.
  Spaces colourSpaces() const;

private:
  const Model& model_;
  Action action_;
  Turn turn_;
  int order_;
  Series derivatives_;
};

/// An element and its powers, which are made when they are first asked for.
class Powers {
public:
  Powers(const Model& model, const Action& action, int order, const Turn& turn = {});

  const Element& element() const { return *powers_[0]; }
  /// gᵏ, for k ≥ 1. The reference stays valid.
  const Element& power(int k);

private:
  std::vector<std::unique_ptr<const Element>> powers_;
};

} // namespace opbasis::count
