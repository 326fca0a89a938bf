// From a term with brackets to products without them:
//
//     (A + B) C = AC + BC,    Aⁿ = A A … A,    [A,B] = AB − BA,    {A,B} = AB + BA,
//     Dμ(XY) = (DμX) Y + X (DμY).
//
// An index belongs to the whole term, with two exceptions. One that a sum inside the term runs over
// belongs to the rest of that sum's product. And one that occurs twice in the base of a power, and
// that no sum in front names, belongs to each copy of the base. Those are given private names.
#pragma once

#include "notation/expression.hpp"
#include "support/count.hpp"

namespace opbasis {

struct FlatProduct {
  Number coefficient = 1;
  std::vector<Summation> sums = {};
  /// With those that open and close traces, and brackets around whole factors.
  std::vector<Token> tokens = {};
};

/// Fails if one term stands for more than it may. `position` is that of the term.
void checkTermCount(const Scanner& scanner, std::size_t position, Count terms);

/// For the terms of one operator. It refers to its argument.
class Multiplier {
public:
  explicit Multiplier(const Reading& reading) : reading_(reading) {}

  /// The term is sized first, and refused if it is too large.
  std::vector<FlatProduct> productsOf(const Expression& term);

private:
  using Products = std::vector<FlatProduct>;
  struct Scope;

  Products of(const Expression& node, const Scope& scope);
  Products ofProduct(std::span<const Expression> parts, Scope scope, bool isInFront);
  Products ofFlavourSum(const Summation& sum, std::span<const Expression> rest, Scope scope,
                        bool isInFront);
  Products ofBracket(const Expression& bracket, const Scope& scope);
  Products ofPower(const Expression& power, const Scope& scope);
  Products ofTrace(const Expression& trace, Scope scope);
  Products ofDerivative(const Expression& derivative, const Scope& scope);
  Token renamed(Token token, const Scope& scope);
  std::string nameIn(const Scope& scope, const std::string& index);
  Summation opened(Summation sum, Scope& scope, bool isInFront);
  void checkSharedPairs(const Expression& bracket, const FlatProduct& inside, const Scope& scope,
                        std::vector<std::string>& pairsSoFar) const;
  void contractInside(FlatProduct& copy, const Scope& scope);

  const Reading& reading_;
  /// How each index was spelled first, so that μ and mu are one.
  std::map<std::string, std::string> spellings_;
  std::size_t privateIndices_ = 0;
};

} // namespace opbasis
