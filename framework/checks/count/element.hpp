// The characters of one group element on the fields that need no flavour integral. P = 1/det(1 −
// tR) adds any number of derivatives to a field.
#pragma once

#include "count/series.hpp"
#include "model/model.hpp"

namespace opbasis::count {

enum class Shell { Off, On };

/// A group element, with its characters as series up to a fixed order.
class Element {
public:
  Element(const Model& model, Action action, int order);

  const Model& model() const { return model_; }
  const Action& action() const { return action_; }
  bool conjugates() const { return action_.conjugates(); }
  PhasedLetter image(Letter letter) const { return transform(model_.alphabet, action_, letter); }
  FlavourPair image(FlavourPair pair) const;

  /// c t^dimension
  Series monomial(const Number& c, int dimension) const;
  /// det(1 − tR) on these directions, which R must keep apart from the others.
  Series determinant(const std::array<bool, 4>& directions = {true, true, true, true}) const;
  /// Its highest coefficient, det(−R), which the order of the series may cut off.
  Number topCoefficient(const std::array<bool, 4>& directions) const;
  const Series& derivatives() const { return derivatives_; }
  Number vectorCharacter() const;
  /// F with its derivatives, modulo Bianchi's identity, and on shell modulo DνFνμ.
  Series fieldStrength(Shell shell) const;

  /// The bilinears of this pair that the spurions allow, with their colour indices open.
  Series bilinears(FlavourPair pair, Shell shell) const;
  /// The single factors that hold no field: mass traces, or degenerate masses.
  Series massFactors() const;

private:
  const Model& model_;
  Action action_;
  int order_;
  Series derivatives_;
};

/// Whether a spurion makes operators carry degenerate masses in pairs.
bool chargesMass(const Model& model);

} // namespace opbasis::count
