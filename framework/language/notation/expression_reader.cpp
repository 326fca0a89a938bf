#include "notation/expression_reader.hpp"

#include "notation/numbers.hpp"
#include "notation/symbols.hpp"
#include "support/text.hpp"
#include "terms/term_limits.hpp"

#include <fmt/format.h>

namespace opbasis {

Expression ExpressionReader::outermostTerm() {
  factorsInTerm_ = 0;
  flavourVariables_.clear();
  return term();
}

Expression ExpressionReader::term() {
  Expression product{Expression::Kind::Product, scanner_.position()};
  if (!scanner_.accept('+') && scanner_.accept('-')) {
    product.parts.push_back(numberAt(product.position, -1));
  }
  do {
    readFactors(product);
    while (readDivision(product)) {
    }
  } while (readJoint(product));
  return product;
}

Expression ExpressionReader::sum() {
  Expression whole{Expression::Kind::Sum, scanner_.position()};
  do {
    whole.parts.push_back(term());
  } while (scanner_.atSign());
  return whole;
}

void ExpressionReader::append(Expression& product, Expression factor) {
  // Numbers, sums, ε and δ are counted here, and are no letters of the finished term.
  if (product.parts.size() >= std::size_t{2} * mostLetters) {
    scanner_.fail(factor.position, fmt::format("a term can hold at most {} letters", mostLetters));
  }
  if (constexpr std::size_t most = 1 << 17; ++factorsInTerm_ > most) {
    scanner_.fail(factor.position,
                  fmt::format("the brackets of a term can hold at most {} symbols", most));
  }
  product.parts.push_back(std::move(factor));
}

std::optional<Expression> ExpressionReader::number() {
  const std::size_t start = scanner_.position();
  if (const std::optional<Number> root = readRoot(scanner_)) {
    return withAnyPower(numberAt(start, *root));
  }
  const std::optional<Rational> real = readReal(scanner_);
  if (!real) {
    return std::nullopt;
  }
  return withAnyPower(numberAt(start, acceptLoneLetter(scanner_, 'j') ? Number(0, *real) : *real));
}

Number ExpressionReader::divisor() {
  const std::size_t start = scanner_.position();
  std::optional<Number> value = readReal(scanner_);
  value = value ? value : readRoot(scanner_);
  if (!value && scanner_.peek() == '(') {
    value = numberIn(bracket());
  }
  if (!value) {
    scanner_.fail(start, "expected a denominator; only a number can be one");
  }
  if (value->isZero()) {
    scanner_.fail(start, "expected a denominator other than 0");
  }
  return powerOfNumber(scanner_, start, *value, scanner_.power());
}

bool ExpressionReader::readDivision(Expression& product) {
  const std::size_t before = scanner_.here();
  const std::size_t start = scanner_.position();
  if (!scanner_.accept('/')) {
    scanner_.moveTo(before);
    return false;
  }
  if (readOtherDivisor(product)) {
    return true;
  }
  Number factor = divisor().inverse();
  const std::string_view after = scanner_.adjoining();
  const bool startsWithUnit = after.starts_with('i') && !isMark(firstCharacter(after.substr(1)));
  if (reading_.isPaperForm ? startsWithUnit : acceptLoneLetter(scanner_, 'i')) {
    scanner_.failAsAmbiguous(start, "an i above or below the line", "i/2", "1/(2*i)");
  }
  // The text notation writes 3i/2 as 3/2j.
  factor *= acceptLoneLetter(scanner_, 'j') ? Phase::i() : Phase();
  append(product, numberAt(start, factor));
  return true;
}

Expression ExpressionReader::bracket() {
  const std::size_t start = scanner_.position();
  const char opening = scanner_.peek();
  if (constexpr int deepest = 32; ++depth_ > deepest) {
    scanner_.fail(start, "the brackets are nested too deeply");
  }
  scanner_.accept(opening);
  Expression inside = sum();
  inside.position = start;
  if (opening != '(' && scanner_.accept(',')) {
    const auto kind =
        opening == '[' ? Expression::Kind::Commutator : Expression::Kind::Anticommutator;
    Expression second = sum();
    inside = nodeOf(kind, start, std::move(inside), std::move(second));
  }
  scanner_.expect(opening == '(' ? ')' : opening == '[' ? ']' : '}');
  --depth_;
  if (std::optional<Number> value = numberIn(inside)) {
    return numberAt(start, std::move(*value));
  }
  return inside;
}

Expression ExpressionReader::raised(Expression base, int power) const {
  const std::size_t position = base.position;
  if (power == 1) {
    return base;
  }
  if (base.is(Expression::Kind::Number)) {
    return numberAt(position, powerOfNumber(scanner_, position, base.number, power));
  }
  if (endsIn(base) % 2 == 1) {
    scanner_.fail(position, "a quark takes no power; put its whole bilinear in brackets");
  }
  Expression node = nodeOf(Expression::Kind::Power, position, std::move(base));
  node.power = power;
  return node;
}

void ExpressionReader::readSums(Expression& product, const IndexReader& readIndex,
                                std::size_t position) {
  for (Summation& sum : readUnderSum(reading_, readIndex, position)) {
    if (!sum.flavours.empty() && !isFlavourVariable(sum.indices[0])) {
      flavourVariables_.push_back(sum.indices[0]);
    }
    append(
        product,
        {.kind = Expression::Kind::Summation, .position = position, .summation = std::move(sum)});
  }
}

bool ExpressionReader::isFlavourVariable(const std::string& name) const {
  return contains(flavourVariables_, name);
}

} // namespace opbasis
