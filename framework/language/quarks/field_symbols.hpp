// The symbols of an operator of single fields, each with its indices. Abbreviations such as D̸ and
// P_L become the trees that they stand for.
#pragma once

#include "quarks/field_scripts.hpp"

namespace opbasis {

/// It refers to its arguments.
class FieldSymbolReader {
public:
  FieldSymbolReader(const FieldTheory& theory, Scanner& scanner, FieldScriptReader& scripts);

  /// The longest name that the text goes on with. Throws an InputError if there is none.
  FieldNode read();

private:
  using Reader = std::function<FieldNode(FieldNode)>;

  void addFlavours();
  void addMatrices();
  void addDerivatives();
  void add(std::initializer_list<std::string> names, const Reader& reader);
  Reader withDirections(FieldNode::Kind kind, std::size_t count);

  FieldNode derivative(FieldNode node);
  FieldNode gamma(FieldNode node);
  FieldNode dualStrength(FieldNode node);
  FieldNode projector(const FieldNode& node);
  FieldNode mass(FieldNode node, Hand ofRows, bool isMatrix);
  bool isTotalDerivative() const;

  const FieldTheory& theory_;
  Scanner& scanner_;
  FieldScriptReader& scripts_;
  std::map<std::string, Reader> readers_;
};

} // namespace opbasis
