// Multiplies out the tree of an operator of single fields, with values for its indices.
//
// A derivative acts on the next field to its right, or on all fields of the bracket that comes
// next.
#pragma once

#include "quarks/field_syntax.hpp"

namespace opbasis {

/// A symbol whose indices have values.
struct FieldItem {
  /// Of the kinds with children only Trace occurs, which stands before its fields. A Gamma or a
  /// Sigma has become a Matrix.
  FieldNode::Kind kind = FieldNode::Kind::Matrix;
  std::size_t position = 0;
  /// A matrix, a direction, a plane, the slot of a spinor, or the species of a mass.
  int value = 0;
  /// How many of the fields after it a derivative acts on, or a trace holds. 0 until that is known.
  int reach = 0;
  std::vector<std::string> colours = {};
  /// From 0.
  std::optional<int> spinorIndex = {};
  bool isBarred = false;
  bool isTransposed = false;

  bool isField() const;
  /// Whether a pair starts with it.
  bool opensPair() const;
};

struct FieldProduct {
  Number coefficient = 1;
  std::vector<FieldItem> items = {};
  /// How many fields a derivative before it acts on.
  int firstOperand = 0;
};

using IndexValues = std::map<std::string, int>;

/// It refers to its arguments.
class FieldMultiplier {
public:
  FieldMultiplier(const FieldTheory& theory, const Scanner& scanner)
      : theory_(theory), scanner_(scanner) {}

  using Products = std::vector<FieldProduct>;

  /// Throws an InputError if all that it has been asked for is too much.
  Products productsOf(const FieldNode& node, const IndexValues& values);

private:
  void spend(const FieldNode& node, std::size_t items);
  Products ofSummation(const FieldNode& node, IndexValues values, std::size_t from);
  Products ofProduct(const FieldNode& node, const IndexValues& values);
  Products ofBracket(const FieldNode& node, const IndexValues& values);
  Products ofInverse(const FieldNode& node, const IndexValues& values);
  Products ofSpinor(const FieldNode& node, const IndexValues& values) const;
  Products ofSymbol(const FieldNode& node, const std::vector<int>& directions) const;
  Products ofEpsilon(const FieldNode& node, const std::vector<int>& directions) const;
  void applyScripts(const FieldNode& node, const IndexValues& values, FieldProduct& product) const;

  const FieldTheory& theory_;
  const Scanner& scanner_;
  std::size_t spent_ = 0;
};

} // namespace opbasis
