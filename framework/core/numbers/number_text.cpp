// A Number as the text notation and JSON have it: a sum of pieces, in brackets if there are several
// or one has a root.
//
//     -3/2        +1j        +(1/2-3j)        +(-1/2+1/2j*sqrt(3))        +(1*exp(2*pi*i*1/5))
#include <opbasis/error.hpp>
#include <opbasis/number.hpp>

namespace opbasis {
namespace {

constexpr std::string_view squareRootStart = "*sqrt(";
constexpr std::string_view rootOfUnityStart = "*exp(2*pi*i*";

/// Reads `*sqrt(3)` or `*exp(2*pi*i*1/5)`. Nothing at all stands for 1.
std::optional<Number> parseRoot(std::string_view text) {
  if (text.empty()) {
    return 1;
  }
  const bool isSquareRoot = text.starts_with(squareRootStart);
  if (!text.ends_with(')') || (!isSquareRoot && !text.starts_with(rootOfUnityStart))) {
    return std::nullopt;
  }
  text.remove_suffix(1);
  text.remove_prefix((isSquareRoot ? squareRootStart : rootOfUnityStart).size());
  const std::optional<Rational> argument = Rational::parse(text);
  if (!argument) {
    return std::nullopt;
  }
  try {
    return isSquareRoot ? Number::squareRoot(*argument) : Number::rootOfUnity(*argument);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

/// Reads `3/2` or `3/2j`, with or without a sign and a root.
std::optional<Number> parsePiece(std::string_view text) {
  const std::string_view factor = text.substr(0, text.find('*'));
  const bool imaginary = factor.ends_with('j');
  const auto value = Rational::parse(factor.substr(0, factor.size() - (imaginary ? 1 : 0)));
  const std::optional<Number> root = parseRoot(text.substr(factor.size()));
  if (!value || !root) {
    return std::nullopt;
  }
  return (imaginary ? Number(0, *value) : Number(*value)) * *root;
}

std::string withSign(const Rational& value) {
  return (value.sign() < 0 ? "" : "+") + value.text();
}

std::string rootText(const Number::Part& part) {
  if (part.radicand != 1) {
    return std::string(squareRootStart) + std::to_string(part.radicand) + ")";
  }
  return part.turn.isZero() ? "" : std::string(rootOfUnityStart) + part.turn.text() + ")";
}

} // namespace

std::optional<Number> Number::parse(std::string_view text) {
  if (!text.ends_with(')')) {
    return parsePiece(text);
  }
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) {
    text.remove_prefix(1);
  }
  if (!text.starts_with('(')) {
    return std::nullopt;
  }
  text = text.substr(1, text.size() - 2);

  Number sum;
  do {
    const std::string_view written = text.substr(0, text.find_first_of("+-", 1));
    const std::optional<Number> piece = parsePiece(written);
    if (!piece) {
      return std::nullopt;
    }
    sum += *piece;
    text.remove_prefix(written.size());
  } while (!text.empty());
  return negative ? -sum : sum;
}

std::string Number::text() const {
  if (imaginary_.isZero()) {
    return withSign(real_);
  }
  if (isGaussian() && real_.isZero()) {
    return withSign(imaginary_) + "j";
  }
  std::string sum;
  for (const Part& part : parts()) {
    if (!part.factor.real().isZero()) {
      sum += withSign(part.factor.real()) + rootText(part);
    }
    if (!part.factor.imaginary().isZero()) {
      sum += withSign(part.factor.imaginary()) + "j" + rootText(part);
    }
  }
  return "+(" + sum.substr(sum.starts_with('+') ? 1 : 0) + ")";
}

} // namespace opbasis
