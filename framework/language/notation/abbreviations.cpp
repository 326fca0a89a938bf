#include "notation/abbreviations.hpp"

#include "notation/flavour_names.hpp"
#include "notation/index_names.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

// The private indices here have the number 0, which multiplying out gives to none.

/// Σμ first_μ second_μ, in brackets. So μ is its own.
Expression contracted(Token first, Token second) {
  const std::size_t position = second.position;
  const std::string index = privateIndex("nu", 0);
  first.indices = second.indices = index;
  Expression product = nodeOf(Expression::Kind::Product, position,
                              {.kind = Expression::Kind::Summation,
                               .position = position,
                               .summation = {{index}, {}, {index}, position}});
  product.parts.push_back(leafOf(std::move(first)));
  product.parts.push_back(leafOf(std::move(second)));
  return bracketAround(std::move(product));
}

} // namespace

Expression projectorAt(const Alphabet& alphabet, Hand hand, std::size_t position) {
  if (alphabet.hasFlavourGroups()) {
    const FlavourName name = hand == Hand::Left ? leftProjectorName : rightProjectorName;
    return leafOf({std::string(name.text), std::nullopt, position});
  }
  using Kind = Expression::Kind;
  Expression half = nodeOf(Kind::Product, position, numberAt(position, Rational(1, 2)));
  Expression halfOfFive =
      nodeOf(Kind::Product, position, numberAt(position, Rational(static_cast<int>(hand), 2)),
             leafOf(tokenFor(Symbol::Gamma, "5", position)));
  return nodeOf(Kind::Sum, position, std::move(half), std::move(halfOfFive));
}

Expression slashed(Token derivative) {
  Token gamma = tokenFor(Symbol::Gamma, std::nullopt, derivative.position);
  return contracted(std::move(gamma), std::move(derivative));
}

Expression laplacians(const Scanner& scanner, const Token& derivative, int power) {
  const std::size_t position = derivative.position;
  if (power % 2 == 1) {
    scanner.failAsAmbiguous(position, "an odd power or a component",
                            "a power, which needs an index, as in Dμ³ or D[mu]^3",
                            "a component, which is written D3 or D[3]");
  }
  Expression product{Expression::Kind::Product, position};
  product.parts.assign(power / 2, contracted(derivative, derivative));
  return bracketAround(std::move(product));
}

Expression singleMass(const Reading& reading, const std::string& flavour, std::size_t position) {
  const Alphabet& alphabet = reading.model.alphabet;
  if (alphabet.findFlavour(flavour).value_or(-1) >= alphabet.namedFlavourCount()) {
    reading.scanner.fail(
        position,
        fmt::format("{0} is a multiplet, with a mass for each flavour; their sum is tr[{0}](M)",
                    flavour));
  }
  if (flavour.empty()) {
    reading.scanner.fail(position, "expected a flavour of this model");
  }
  return traceOf(leafOf(tokenFor(Symbol::Mass, std::nullopt, position)), flavour, position);
}

void makeCurrent(const Reading& reading, Expression& bracket, Hand hand) {
  const std::size_t position = bracket.position;
  for (Expression& product : bracket.parts) {
    if (!bracket.is(Expression::Kind::Sum) || endsIn(product) != 2 ||
        !product.parts.back().token.isEnd()) {
      reading.scanner.fail(position, "V−A and V+A go on a bilinear in brackets, as in (s̄ d)_{V−A}");
    }

    product.parts.insert(product.parts.end() - 1,
                         {numberAt(position, 2),
                          leafOf(tokenFor(Symbol::Gamma, privateIndex("mu", 0), position)),
                          projectorAt(reading.model.alphabet, hand, position)});
  }
}

} // namespace opbasis
