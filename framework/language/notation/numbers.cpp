#include "notation/numbers.hpp"

#include "notation/symbols.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

bool hasDigitAt(std::string_view text, std::size_t position) {
  return position < text.size() && text[position] >= '0' && text[position] <= '9';
}

std::string_view readDigits(Scanner& scanner) {
  const std::string_view rest = scanner.adjoining();
  const std::string_view digits = rest.substr(0, rest.find_first_not_of("0123456789"));
  scanner.acceptAdjoining(digits);
  return digits;
}

Rational powerOfTen(std::size_t exponent) {
  return Rational::parse("1" + std::string(exponent, '0')).value();
}

/// The factor that e-3 or e+5 stands for; 1 if there is none.
Rational readExponentOfTen(Scanner& scanner) {
  for (const std::string_view start : {"e", "e+", "e-"}) {
    if (hasDigitAt(scanner.adjoining(), start.size()) && scanner.acceptAdjoining(start)) {
      const std::size_t position = scanner.here();
      const std::string digits(readDigits(scanner));
      if (digits.size() > 2) {
        scanner.fail(position, "a power of ten can have at most two digits");
      }
      const Rational factor = powerOfTen(std::stoul(digits));
      return start == "e-" ? 1 / factor : factor;
    }
  }
  return 1;
}

/// A fraction, and the bracket that closes it.
Rational readArgument(Scanner& scanner) {
  const std::size_t start = scanner.position();
  const std::optional<Rational> above = readReal(scanner);
  const std::optional<Rational> below = scanner.accept('/') ? readReal(scanner) : 1;
  if (!above || !below || above->isZero() || below->isZero()) {
    scanner.fail(start, "expected a positive number, as in sqrt(2/3) or exp(2*pi*i*1/5)");
  }
  scanner.expect(')');
  return *above / *below;
}

/// What follows `exp(`: 2πi, and then a fraction or a denominator.
Rational readTurn(Scanner& scanner) {
  for (const std::string_view factor : {"2", "pi", "i"}) {
    if (!scanner.accept(factor) && !(factor == "pi" && scanner.accept("π"))) {
      scanner.fail(scanner.position(), "expected a root of unity, as in exp(2*pi*i*1/5)");
    }
    if (!scanner.accept('*')) {
      scanner.accept("·");
    }
  }
  return scanner.accept('/') ? 1 / readArgument(scanner) : readArgument(scanner);
}

} // namespace

std::optional<Rational> readReal(Scanner& scanner) {
  const std::string_view rest = scanner.rest();
  if (!hasDigitAt(rest, rest.starts_with('.') ? 1 : 0)) {
    for (const auto& [character, denominator] : {std::pair{"½", 2}, {"⅓", 3}, {"¼", 4}}) {
      if (scanner.acceptAdjoining(character)) {
        return Rational(1, denominator);
      }
    }
    return std::nullopt;
  }
  std::string digits(readDigits(scanner));
  Rational denominator = 1;
  if (hasDigitAt(scanner.adjoining(), 1) && scanner.acceptAdjoining(".")) {
    const std::string_view decimals = readDigits(scanner);
    digits += decimals;
    denominator = powerOfTen(decimals.size());
  }
  return Rational::parse(digits).value() / denominator * readExponentOfTen(scanner);
}

std::optional<Number> readRoot(Scanner& scanner) {
  const std::size_t start = scanner.position();
  const bool isRootOfUnity = scanner.accept("exp(");
  std::optional<Rational> argument;
  if (isRootOfUnity) {
    argument = readTurn(scanner);
  } else if (scanner.accept("sqrt(") || scanner.accept("√(")) {
    argument = readArgument(scanner);
  } else if (scanner.accept("√")) {
    argument = readReal(scanner).value_or(-1);
  } else {
    return std::nullopt;
  }

  // Sums of many roots of unity are slow to work with.
  constexpr int most = 64;
  const Rational size =
      isRootOfUnity ? argument->denominator() : argument->numerator() * argument->denominator();
  if (*argument < 0 || size > most || argument->numerator() > most) {
    scanner.fail(start, "expected a root of a positive number, or one of unity, up to 64");
  }
  return isRootOfUnity ? Number::rootOfUnity(*argument) : Number::squareRoot(*argument);
}

bool acceptLoneLetter(Scanner& scanner, char letter) {
  const std::string_view rest = scanner.adjoining();
  if (!rest.starts_with(letter)) {
    return false;
  }
  const bool goesOn =
      rest.size() > 1 && (isNameCharacter(rest[1]) || isMark(firstCharacter(rest.substr(1))));
  return !goesOn && scanner.accept(letter);
}

Number powerOfNumber(const Scanner& scanner, std::size_t position, const Number& base, int power) {
  constexpr std::size_t mostDigits = 1000;
  if (base.text().size() * power > mostDigits) {
    scanner.fail(position, "this power has too many digits");
  }
  Number result = 1;
  for (int k = 0; k < power; ++k) {
    result *= base;
  }
  return result;
}

} // namespace opbasis
