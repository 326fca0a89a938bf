#include <opbasis/number.hpp>

#include <array>

namespace opbasis {
namespace {

/// Reads `3/2` or `3/2j`, with or without a sign.
std::optional<Number> parsePart(std::string_view text) {
  const bool imaginary = text.ends_with('j');
  const auto value = Rational::parse(text.substr(0, text.size() - (imaginary ? 1 : 0)));
  if (!value) {
    return std::nullopt;
  }
  return imaginary ? Number(0, *value) : Number(*value);
}

std::string withSign(const Rational& value) {
  return (value.sign() < 0 ? "" : "+") + value.text();
}

} // namespace

std::string Phase::text() const {
  return std::array{"+", "+i", "-", "-i"}[exponent_];
}

Number::Number(Phase phase) {
  (phase.exponent() % 2 == 0 ? real_ : imaginary_) = phase.exponent() < 2 ? 1 : -1;
}

std::optional<Number> Number::parse(std::string_view text) {
  if (!text.ends_with(')')) {
    return parsePart(text);
  }
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) {
    text.remove_prefix(1);
  }
  if (!text.starts_with('(')) {
    return std::nullopt;
  }
  text = text.substr(1, text.size() - 2);
  const std::size_t split = text.find_first_of("+-", 1);
  const auto first = parsePart(text.substr(0, split));
  const auto second = split == std::string_view::npos ? Number() : parsePart(text.substr(split));
  if (!first || !second) {
    return std::nullopt;
  }
  return negative ? -(*first + *second) : *first + *second;
}

std::string Number::text() const {
  if (imaginary_.isZero()) {
    return withSign(real_);
  }
  if (real_.isZero()) {
    return withSign(imaginary_) + "j";
  }
  return "+(" + real_.text() + withSign(imaginary_) + "j)";
}

Number Number::inverse() const {
  if (imaginary_.isZero()) {
    return Rational(1) / real_;
  }
  const Rational norm = real_ * real_ + imaginary_ * imaginary_;
  return {real_ / norm, -imaginary_ / norm};
}

Number& Number::operator+=(const Number& other) {
  real_ = real_ + other.real_;
  if (!other.imaginary_.isZero()) {
    imaginary_ = imaginary_ + other.imaginary_;
  }
  return *this;
}

Number operator+(const Number& a, const Number& b) {
  if (a.imaginary_.isZero() && b.imaginary_.isZero()) {
    return a.real_ + b.real_;
  }
  return {a.real_ + b.real_, a.imaginary_ + b.imaginary_};
}

Number operator*(const Number& a, const Number& b) {
  if (a.imaginary_.isZero() && b.imaginary_.isZero()) {
    return a.real_ * b.real_;
  }
  return {a.real_ * b.real_ - a.imaginary_ * b.imaginary_,
          a.real_ * b.imaginary_ + a.imaginary_ * b.real_};
}

} // namespace opbasis
