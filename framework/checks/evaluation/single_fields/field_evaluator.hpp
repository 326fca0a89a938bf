// The values of operators of single fields at x = 0, without any rewriting.
//
// A term is a product of units: pairs of spinors, spinors that stand alone, and traces. Each unit
// is a product of the matrices of field_jets.hpp, with an open colour index for each spinor. The
// product rule hands the total derivatives to the units, and within each to its fields. Last, the
// open indices are summed with their ε's and δ's.
#pragma once

#include "evaluation/single_fields/field_jets.hpp"

namespace opbasis::evaluation {

/// It takes the operators apart once, for many backgrounds. Threads can share it.
class FieldEvaluator {
public:
  FieldEvaluator(const FieldTheory& theory, const std::vector<FieldOperator>& operators);

  /// For each operator, the coefficient of the product of all Grassmann generators.
  std::vector<Residue> valuesOn(const FieldBackground& background, bool onShell = false) const;

private:
  /// The gluons of a trace, or those that act on a spinor and then that spinor.
  using Line = std::vector<FieldWord>;

  struct Unit {
    enum class Kind : std::uint8_t { Trace, Bilinear, Diquark, Single };

    Kind kind = Kind::Trace;
    Line first;
    Line second = {};
    int gamma = diracIdentity;
    /// Of a spinor that stands alone.
    int component = 0;

    friend auto operator<=>(const Unit&, const Unit&) = default;
  };

  /// One term of the sum over the colours: the entry of each unit, and a sign.
  using Colouring = std::pair<std::vector<int>, Residue>;

  struct Product {
    MultiIndex totalDerivatives;
    std::vector<int> masses = {};
    /// Their numbers.
    std::vector<std::size_t> units = {};
    std::size_t colourings = 0;
  };

  class Evaluation;

  Product productOf(const FieldTerm& term);
  Line lineOf(const FieldTerm& term, std::vector<int> positions) const;
  void addUnit(Unit unit, Product& product);
  std::vector<Colouring> colouringsOf(const std::vector<std::vector<int>>& ends) const;

  const FieldTheory& theory_;
  std::map<Unit, std::size_t> unitNumbers_;
  std::vector<const Unit*> units_;
  /// By where the colour lines of each unit end.
  std::map<std::vector<std::vector<int>>, std::size_t> colouringNumbers_;
  std::vector<std::vector<Colouring>> colourings_;
  std::vector<Product> products_;
  /// For each operator, the numbers of its products and their coefficients.
  std::vector<std::vector<std::pair<std::size_t, Residue>>> operators_;
};

} // namespace opbasis::evaluation
