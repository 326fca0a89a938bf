#include "notation/multiply_out.hpp"

#include "notation/index_names.hpp"
#include "notation/syntax.hpp"
#include "support/text.hpp"
#include "terms/term_limits.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

/// Upper bounds.
struct ExpandedSize {
  Count terms = 1;
  /// In one term.
  Count letters = 0;
  Count fields = 0;
};

ExpandedSize operator*(const ExpandedSize& a, const ExpandedSize& b) {
  return {a.terms * b.terms, a.letters + b.letters, a.fields + b.fields};
}

ExpandedSize expandedSizeOf(const Expression& node) {
  using Kind = Expression::Kind;
  if (node.is(Kind::Token)) {
    return {1, 1, node.token.gaugeField(Colour::Adjoint) ? 1 : 0};
  }
  if (node.is(Kind::Summation)) {
    return {std::max<std::int64_t>(1, std::ssize(node.summation.flavours)), 1};
  }
  ExpandedSize size{node.is(Kind::Sum) ? 0 : 1};
  for (const Expression& part : node.parts) {
    const ExpandedSize own = expandedSizeOf(part);
    if (node.is(Kind::Sum)) {
      size = {size.terms + own.terms, std::max(size.letters, own.letters),
              std::max(size.fields, own.fields)};
      continue;
    }
    for (int copy = 0; copy < node.power; ++copy) {
      size = size * own;
    }
  }
  if (node.is(Kind::Commutator) || node.is(Kind::Anticommutator)) {
    size.terms = size.terms * 2;
  } else if (node.is(Kind::Derivative)) {
    const Count derivatives = std::min(expandedSizeOf(node.parts[0]).letters, Count(64));
    for (int k = 0; k < derivatives; ++k) {
      size.terms = size.terms * size.fields;
    }
  }
  return size;
}

void multiplyBy(FlatProduct& product, const FlatProduct& factor) {
  product.coefficient *= factor.coefficient;
  product.sums.insert(product.sums.end(), factor.sums.begin(), factor.sums.end());
  product.tokens.insert(product.tokens.end(), factor.tokens.begin(), factor.tokens.end());
}

std::vector<FlatProduct> everyProduct(std::vector<FlatProduct> left,
                                      const std::vector<FlatProduct>& right) {
  if (right.size() == 1) {
    for (FlatProduct& first : left) {
      multiplyBy(first, right[0]);
    }
    return left;
  }
  std::vector<FlatProduct> products;
  for (const FlatProduct& first : left) {
    for (const FlatProduct& second : right) {
      multiplyBy(products.emplace_back(first), second);
    }
  }
  return products;
}

void appendAll(std::vector<FlatProduct>& products, std::vector<FlatProduct> more) {
  std::ranges::move(more, std::back_inserter(products));
}

void enclose(FlatProduct& product, Token opening) {
  product.tokens.push_back({{}, std::nullopt, opening.position, Token::Part::Close});
  product.tokens.insert(product.tokens.begin(), std::move(opening));
}

bool holdsWholeFactors(const std::vector<Token>& tokens) {
  const auto isOtherFactor = [](const Token& token) {
    return token.part == Token::Part::OpenTrace || token.gaugeField(Colour::Singlet);
  };
  const auto ends = std::ranges::count_if(tokens, &Token::isEnd);
  return ends % 2 == 0 && (ends > 0 || std::ranges::any_of(tokens, isOtherFactor));
}

/// The product rule: one term for each field strength, on which the derivative is then outermost.
void addDerivativeOf(const FlatProduct& fields, Token derivative, std::vector<FlatProduct>& terms) {
  derivative.reach = Token::Reach::NextField;
  for (std::size_t k = 0; k < fields.tokens.size(); ++k) {
    const bool startsField = !fields.tokens[k].isNumber() &&
                             (k == 0 || fields.tokens[k - 1].reach != Token::Reach::NextField);
    if (startsField) {
      std::vector<Token>& tokens = terms.emplace_back(fields).tokens;
      tokens.insert(tokens.begin() + static_cast<std::ptrdiff_t>(k), derivative);
    }
  }
}

bool hasColourIndex(const Token& token) {
  return token.is(Symbol::Colour) || (token.isEnd() && token.indices);
}

} // namespace

void checkTermCount(const Scanner& scanner, std::size_t position, Count terms) {
  if (constexpr int most = 4096; terms > most) {
    scanner.fail(position,
                 fmt::format("the brackets of this term stand for more than {} terms", most));
  }
}

struct Multiplier::Scope {
  /// The private name of each index that a sum inside the term runs over.
  std::map<std::string, std::string> privateNames;
  /// The value of each flavour that is summed over.
  std::map<std::string, std::string> flavours;
  /// The indices that the sums in front name.
  std::vector<std::string> named;
  /// The indices of the letters further left.
  std::vector<std::string> onTheLeft;
  bool inTrace = false;
};

std::vector<FlatProduct> Multiplier::productsOf(const Expression& term) {
  const ExpandedSize size = expandedSizeOf(term);
  if (size.letters > 2 * mostLetters) {
    reading_.scanner.fail(term.position,
                          fmt::format("a term can hold at most {} letters", mostLetters));
  }
  checkTermCount(reading_.scanner, term.position, size.terms);
  return ofProduct(term.parts, {}, true);
}

Multiplier::Products Multiplier::of(const Expression& node, const Scope& scope) {
  using Kind = Expression::Kind;
  switch (node.kind) {
  case Kind::Number:
    return {{node.number}};
  case Kind::Token:
    return {{1, {}, {renamed(node.token, scope)}}};
  case Kind::Summation:
  case Kind::Product:
    return ofProduct(node.parts, scope, false);
  case Kind::Sum:
    return ofBracket(node, scope);
  case Kind::Power:
    return ofPower(node, scope);
  case Kind::Trace:
    return ofTrace(node, scope);
  case Kind::Derivative:
    return ofDerivative(node, scope);
  case Kind::Commutator:
  case Kind::Anticommutator:
    break;
  }
  const Products first = of(node.parts[0], scope);
  const Products second = of(node.parts[1], scope);
  const Products sign{{node.is(Kind::Commutator) ? -1 : 1}};
  Products both = everyProduct(first, second);
  appendAll(both, everyProduct(everyProduct(sign, second), first));
  return both;
}

/// `isInFront` says that nothing but numbers and sums of the whole term has come so far.
Multiplier::Products Multiplier::ofProduct(std::span<const Expression> parts, Scope scope,
                                           bool isInFront) {
  Products products(1);
  std::vector<std::string> pairsInBrackets;
  for (std::size_t k = 0; k < parts.size(); ++k) {
    const Expression& part = parts[k];
    if (!part.summation.flavours.empty()) {
      return everyProduct(std::move(products),
                          ofFlavourSum(part.summation, parts.subspan(k + 1), scope, isInFront));
    }
    if (part.is(Expression::Kind::Summation)) {
      products =
          everyProduct(std::move(products), {{1, {opened(part.summation, scope, isInFront)}}});
      continue;
    }
    const Products factor = of(part, scope);
    if (part.is(Expression::Kind::Sum)) {
      checkSharedPairs(part, factor[0], scope, pairsInBrackets);
    }
    for (const Token& token : factor[0].tokens) {
      if (!isLiteral(reading_.model.alphabet, token)) {
        std::ranges::copy(token.indexNames(), std::back_inserter(scope.onTheLeft));
      }
    }
    products = everyProduct(std::move(products), factor);
    isInFront = isInFront && (part.is(Expression::Kind::Number) || part.token.isNumber());
  }
  return products;
}

/// Refuses (γμDμ)(γμDμ). Whole factors and field strengths have always shared their indices.
void Multiplier::checkSharedPairs(const Expression& bracket, const FlatProduct& inside,
                                  const Scope& scope, std::vector<std::string>& pairsSoFar) const {
  std::map<std::string, int> uses;
  for (const Token& token : inside.tokens) {
    if (token.part != Token::Part::Letter || token.gaugeField(Colour::Adjoint)) {
      return;
    }
    for (const std::string& index : isLiteral(reading_.model.alphabet, token)
                                        ? std::vector<std::string>()
                                        : token.indexNames()) {
      uses[index] += firstValue(index) && !contains(scope.named, index) ? 1 : 0;
    }
  }
  for (const auto& [index, count] : uses) {
    if (count == 2 && contains(pairsSoFar, index)) {
      reading_.scanner.failAsAmbiguous(
          bracket.position, "one sum over " + typedIndex(index) + " or two",
          "one, with a sum in front", "two, with another index in this bracket");
    }
    if (count == 2) {
      pairsSoFar.push_back(index);
    }
  }
}

Multiplier::Products Multiplier::ofFlavourSum(const Summation& sum,
                                              std::span<const Expression> rest, Scope scope,
                                              bool isInFront) {
  Products terms;
  for (const std::string& flavour : sum.flavours) {
    scope.flavours[sum.indices[0]] = flavour;
    appendAll(terms, ofProduct(rest, scope, isInFront));
  }
  return terms;
}

Multiplier::Products Multiplier::ofBracket(const Expression& bracket, const Scope& scope) {
  Products terms;
  for (const Expression& part : bracket.parts) {
    appendAll(terms, of(part, scope));
  }
  for (FlatProduct& term : terms) {
    if (!scope.inTrace && holdsWholeFactors(term.tokens)) {
      enclose(term, {{}, std::nullopt, bracket.position, Token::Part::OpenGroup});
    }
  }
  return terms;
}

Multiplier::Products Multiplier::ofPower(const Expression& power, const Scope& scope) {
  Products products(1);
  for (int k = 0; k < power.power; ++k) {
    Products copy = of(power.parts[0], scope);
    for (FlatProduct& term : copy) {
      contractInside(term, scope);
    }
    products = everyProduct(std::move(products), copy);
  }
  return products;
}

Multiplier::Products Multiplier::ofTrace(const Expression& trace, Scope scope) {
  scope.inTrace = true;
  Products terms = of(trace.parts[0], scope);
  for (FlatProduct& term : terms) {
    enclose(term, renamed(trace.token, scope));
  }
  return terms;
}

Multiplier::Products Multiplier::ofDerivative(const Expression& derivative, const Scope& scope) {
  Products terms;
  for (FlatProduct& acting : of(derivative.parts[0], scope)) {
    const std::vector<Token> tokens = std::exchange(acting.tokens, {});
    std::ranges::copy_if(tokens, std::back_inserter(acting.tokens), &Token::isNumber);
    Products acted = everyProduct({acting}, of(derivative.parts[1], scope));
    for (auto token = tokens.rbegin(); token != tokens.rend(); ++token) {
      for (const FlatProduct& fields : token->isNumber() ? Products() : std::exchange(acted, {})) {
        addDerivativeOf(fields, *token, acted);
      }
    }
    appendAll(terms, std::move(acted));
  }
  return terms;
}

std::string Multiplier::nameIn(const Scope& scope, const std::string& index) {
  if (!firstValue(index)) {
    return index;
  }
  const std::string& spelling = spellings_.emplace(spelledOut(index), index).first->second;
  const auto own = scope.privateNames.find(spelling);
  return own != scope.privateNames.end() ? own->second : spelling;
}

Token Multiplier::renamed(Token token, const Scope& scope) {
  if (token.part != Token::Part::Letter && scope.flavours.contains(token.name)) {
    token.name = scope.flavours.at(token.name);
  }
  if (token.indices && !isLiteral(reading_.model.alphabet, token)) {
    std::vector<std::string> names = token.indexNames();
    for (std::string& name : names) {
      name = nameIn(scope, name);
    }
    token.indices = join(names, ",");
  }
  return token;
}

/// Puts the sum's indices into the scope.
Summation Multiplier::opened(Summation sum, Scope& scope, bool isInFront) {
  std::vector<std::string> summed;
  for (const std::string& typed : sum.summed) {
    const std::string name = nameIn(scope, typed);
    const bool isOpenOnTheLeft = std::ranges::count(scope.onTheLeft, name) == 1;
    if (isInFront || !firstValue(typed)) {
      summed.push_back(name);
    } else if (typed == sum.summed[0] || sum.condition == Summation::Condition::None) {
      if (isOpenOnTheLeft) {
        reading_.scanner.failAsAmbiguous(sum.position,
                                         "a sum with or without the " + typed + " on its left",
                                         "with it, and then the sum goes in front",
                                         "without it, and then it needs another name");
      }
      summed.push_back(privateIndex(name, ++privateIndices_));
    } else if (!isOpenOnTheLeft && !contains(scope.named, name)) {
      summed.push_back(privateIndex(name, ++privateIndices_));
    } else {
      continue;
    }
    scope.privateNames[nameIn({}, typed)] = summed.back();
  }
  sum.summed = std::move(summed);
  for (std::string& index : sum.indices) {
    index = nameIn(scope, index);
    scope.named.push_back(index);
  }
  return sum;
}

void Multiplier::contractInside(FlatProduct& copy, const Scope& scope) {
  std::map<std::string, int> uses;
  std::map<std::string, int> colourUses;
  for (const Token& token : copy.tokens) {
    if (hasColourIndex(token)) {
      ++colourUses[token.indices.value_or("")];
    } else if (!isLiteral(reading_.model.alphabet, token)) {
      for (const std::string& index : token.indexNames()) {
        uses[index] += firstValue(index) && !contains(scope.named, index) ? 1 : 0;
      }
    }
  }

  std::map<std::string, std::string> own;
  const auto makePrivate = [&](std::string& name, const std::map<std::string, int>& counts) {
    if (counts.contains(name) && counts.at(name) > 1) {
      name = own.try_emplace(name, privateIndex(name, ++privateIndices_)).first->second;
    }
  };
  for (Token& token : copy.tokens) {
    std::vector<std::string> names = token.indexNames();
    if (hasColourIndex(token)) {
      makePrivate(token.indices.emplace(token.indices.value_or("")), colourUses);
    } else if (!names.empty() && !isLiteral(reading_.model.alphabet, token)) {
      std::ranges::for_each(names, [&](std::string& name) { makePrivate(name, uses); });
      token.indices = join(names, ",");
    }
  }
  for (Summation& sum : copy.sums) {
    std::ranges::for_each(sum.indices, [&](std::string& name) { makePrivate(name, uses); });
    std::ranges::for_each(sum.summed, [&](std::string& name) { makePrivate(name, uses); });
  }
}

} // namespace opbasis
