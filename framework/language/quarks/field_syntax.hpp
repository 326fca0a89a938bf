// The tree of an operator of single fields, read from the text notation or from index notation.
#pragma once

#include "fields/theory.hpp"
#include "notation/scanner.hpp"

namespace opbasis {

struct FieldNode {
  enum class Kind : std::uint8_t {
    /// The whole operator, or a bracket.
    Sum,
    Product,
    /// Σ, whose child is the rest of its product.
    Summation,
    Trace,
    Number,
    /// One over its child.
    Inverse,
    Spinor,
    /// One of the 16 matrices.
    Matrix,
    Gamma,
    Sigma,
    Derivative,
    LeftDerivative,
    TotalDerivative,
    Equation,
    LeftEquation,
    Strength,
    GluonEquation,
    Mass,
    Epsilon,
    Delta,
  };

  Kind kind = Kind::Product;
  /// In the text.
  std::size_t position = 0;
  std::vector<FieldNode> children = {};
  /// Of a Summation, those that it sums; of an Epsilon, all.
  std::vector<std::string> directions = {};
  std::vector<std::string> colours = {};
  std::vector<std::string> spinorIndices = {};
  Number number = {};
  /// A flavour, a matrix, or the species of a mass.
  int value = 0;
  Hand hand = Hand::Both;
  bool isBarred = false;
  bool isTransposed = false;
  /// Of a Summation: whether each index is below the next, or whether all differ.
  bool ascends = false;
  bool differs = false;
};

/// Reads to the end of the scanner's text.
FieldNode readFieldSyntax(const FieldTheory& theory, Scanner& scanner);

} // namespace opbasis
