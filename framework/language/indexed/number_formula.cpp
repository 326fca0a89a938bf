#include "indexed/number_formula.hpp"

#include "notation/symbols.hpp"

namespace opbasis {
namespace {

/// One summand of a number: a fraction, with or without i and a root.
struct NumberPiece {
  bool isNegative = false;
  /// Empty for 1.
  std::string size;
};

std::string rootFormula(const Markup& markup, const Number::Part& part) {
  if (part.radicand != 1) {
    return markup.squareRoot(std::to_string(part.radicand));
  }
  if (part.turn.isZero()) {
    return {};
  }
  return markup.symbol("exp") + "(2" + markup.symbol("π") + "i" + markup.space() +
         part.turn.text() + ")";
}

std::vector<NumberPiece> piecesOf(const Markup& markup, const Number& number) {
  std::vector<NumberPiece> pieces;
  for (const Number::Part& part : number.parts()) {
    const std::string root = rootFormula(markup, part);
    for (const bool isImaginary : {false, true}) {
      const Rational& value = isImaginary ? part.factor.imaginary() : part.factor.real();
      const bool isUnit = !isImaginary && (value == 1 || value == -1);
      std::string size = isUnit ? "" : magnitude(markup, value, isImaginary);
      size += size.empty() || root.empty() ? root : markup.space() + root;
      if (!value.isZero()) {
        pieces.push_back({value.sign() < 0, std::move(size)});
      }
    }
  }
  return pieces;
}

} // namespace

std::string magnitude(const Markup& markup, const Rational& value, bool imaginary) {
  const Rational top = (value.sign() < 0 ? -value : value).numerator();
  const std::string numerator = imaginary && top == 1 ? "i" : top.text() + (imaginary ? "i" : "");
  return value.denominator() == 1 ? numerator
                                  : markup.fraction(numerator, value.denominator().text());
}

std::string leadingFactor(const Markup& markup, const Number& number, bool isFirst) {
  std::string plus = isFirst ? "" : "+ ";
  if (number == 1) {
    return plus;
  }
  const std::string minus = markup.symbol("−");
  const std::vector<NumberPiece> pieces = piecesOf(markup, number);
  if (pieces.size() == 1) {
    const auto& [isNegative, size] = pieces[0];
    return (isNegative ? minus + " " : plus) + (size.empty() ? "" : size + markup.space());
  }

  std::string sum;
  for (const auto& [isNegative, size] : pieces) {
    if (isNegative || !sum.empty()) {
      sum += isNegative ? minus : "+";
    }
    sum += size.empty() ? "1" : size;
  }
  return plus + (sum.empty() ? "0" : "(" + sum + ")") + markup.space();
}

std::string exponent(const Markup& markup, int power) {
  std::string raised;
  for (const char digit : std::to_string(power)) {
    raised += superscripts.at(digit - '0');
  }
  return power == 1 ? "" : markup.superscript(std::to_string(power), raised);
}

} // namespace opbasis
