#include "notation/expression.hpp"

namespace opbasis {

Expression numberAt(std::size_t position, Number number) {
  return {.kind = Expression::Kind::Number, .position = position, .number = std::move(number)};
}

Expression leafOf(Token token) {
  const std::size_t position = token.position;
  return {.kind = Expression::Kind::Token, .position = position, .token = std::move(token)};
}

Expression nodeOf(Expression::Kind kind, std::size_t position, Expression part) {
  Expression node{kind, position};
  node.parts.push_back(std::move(part));
  return node;
}

Expression nodeOf(Expression::Kind kind, std::size_t position, Expression first,
                  Expression second) {
  Expression node = nodeOf(kind, position, std::move(first));
  node.parts.push_back(std::move(second));
  return node;
}

Expression bracketAround(Expression product) {
  const std::size_t position = product.position;
  return nodeOf(Expression::Kind::Sum, position, std::move(product));
}

Expression traceOf(Expression inside, std::string range, std::size_t position) {
  Expression trace = nodeOf(Expression::Kind::Trace, position, std::move(inside));
  trace.token = {std::move(range), std::nullopt, position, Token::Part::OpenTrace};
  return trace;
}

std::optional<Number> numberIn(const Expression& expression) {
  if (expression.is(Expression::Kind::Number)) {
    return expression.number;
  }
  const bool isSum = expression.is(Expression::Kind::Sum);
  if (!isSum && !expression.is(Expression::Kind::Product)) {
    return std::nullopt;
  }
  Number whole = isSum ? 0 : 1;
  for (const Expression& part : expression.parts) {
    const std::optional<Number> number = numberIn(part);
    if (!number) {
      return std::nullopt;
    }
    whole = isSum ? whole + *number : whole * *number;
  }
  return whole;
}

int endsIn(const Expression& expression) {
  if (expression.is(Expression::Kind::Sum)) {
    return endsIn(expression.parts.at(0));
  }
  int ends = expression.token.isEnd() ? 1 : 0;
  for (const Expression& part : expression.parts) {
    ends += endsIn(part);
  }

  return ends;
}

} // namespace opbasis
