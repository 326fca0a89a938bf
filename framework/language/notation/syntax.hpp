#pragma once

// An operator as it was written, before its indices take values.

#include "model/model.hpp"
#include "notation/scanner.hpp"
#include "terms/extent.hpp"

namespace opbasis {

struct FactorSyntax {
  bool isTrace = false;
  /// Of a trace. Those of other factors lead `tokens`, because a flavour can be called d too.
  std::vector<Token> derivatives;
  std::vector<Token> tokens;
  /// Of a trace over one flavour or multiplet: its name.
  std::optional<Token> range = {};
};

/// One term of a sum of masses in brackets.
struct MassProduct {
  Number coefficient;
  std::vector<FactorSyntax> factors;
};

struct Summation {
  /// Names of indices. If they must differ, digits can be among them.
  std::vector<std::string> indices;
  bool distinct = false;
  std::size_t position = 0;
};

struct TermSyntax {
  std::size_t position = 0;
  Number coefficient = 1;
  std::vector<Summation> sums;
  /// `eps` and `delta`.
  std::vector<Token> numbers;
  std::vector<Token> totalDerivatives;
  std::vector<FactorSyntax> factors;
  /// Further factors, until brackets.hpp has multiplied them out.
  std::vector<std::vector<MassProduct>> massSums;
};

/// Appends (factor)ⁿ. An index that occurs twice in the factor, and that no sum in front names, is
/// contracted inside each copy. The copies share every other index.
void appendPower(TermSyntax& term, const FactorSyntax& factor, int power);

/// An index like `name` that no one can type, and that differs for each `distinction`.
std::string privateIndex(std::string_view name, std::size_t distinction);

using OperatorSyntax = std::vector<TermSyntax>;

struct Expansion {
  /// Whether an index may occur just once, and be given each of its values in turn.
  bool freeIndices = false;
  int unpairedColours = 0;
};

/// What `expand` would give, before like terms are collected.
Extent extentOf(const Model& model, const Scanner& scanner, const OperatorSyntax& syntax);

/// Writes out the sums and the abbreviations: one operator for each value of the free indices.
std::vector<Operator> expand(const Model& model, const Scanner& scanner,
                             const OperatorSyntax& syntax, Expansion how);

Term expandTemplate(const Model& model, const Scanner& scanner, const TermSyntax& syntax);

} // namespace opbasis
