// GMP does the arithmetic, except while both parts of a fraction fit a machine word. With GMP for
// every sum and product, the benchmark's bases of dimension 8 and 9 take 1.7 to 2 times as long.
#include <opbasis/error.hpp>
#include <opbasis/number.hpp>

#include <gmpxx.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <stdexcept>

namespace opbasis {

struct Rational::Big {
  mpq_class value;

  /// GMP takes a long, and on some systems int64_t is another type of that size.
  static mpz_class whole(std::int64_t integer) {
    static_assert(sizeof(long) == sizeof(std::int64_t));
    return static_cast<long>(integer);
  }

  static mpq_class of(const Rational& r) {
    return r.big_ ? r.big_->value : mpq_class(whole(r.numerator_), whole(r.denominator_));
  }

  /// The lowest int64 stays out of the two words, so that negation never overflows.
  static Rational narrowed(const mpq_class& value) {
    Rational r;
    if (value.get_num().fits_slong_p() && value.get_den().fits_slong_p() &&
        value.get_num() != std::numeric_limits<long>::min()) {
      r.numerator_ = value.get_num().get_si();
      r.denominator_ = value.get_den().get_si();
    } else {
      r.big_ = std::make_shared<const Big>(Big{value});
    }
    return r;
  }
};

namespace {

constexpr std::int64_t lowest = std::numeric_limits<std::int64_t>::min();

bool adds(std::int64_t a, std::int64_t b, std::int64_t& sum) {
  return !__builtin_add_overflow(a, b, &sum) && sum != lowest;
}

bool multiplies(std::int64_t a, std::int64_t b, std::int64_t& product) {
  return !__builtin_mul_overflow(a, b, &product) && product != lowest;
}

bool isDigits(std::string_view text) {
  return !text.empty() &&
         std::all_of(text.begin(), text.end(), [](char c) { return c >= '0' && c <= '9'; });
}

} // namespace

Rational::Rational(std::int64_t integer) : numerator_(integer) {
  if (integer == lowest) {
    *this = Big::narrowed(mpq_class(Big::whole(integer)));
  }
}

Rational::Rational(std::int64_t numerator, std::int64_t denominator)
    : Rational(Rational(numerator) / Rational(denominator)) {}

Rational Rational::ofWhole(long double value) {
  if (std::trunc(value) != value || std::abs(value) >= -static_cast<long double>(lowest)) {
    throw InputError("exact numbers cannot be made from the floating-point number " +
                     std::to_string(value) + "; write a fraction, as in Rational(1, 2)");
  }
  return static_cast<std::int64_t>(value);
}

std::optional<Rational> Rational::parse(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) {
    text.remove_prefix(1);
  }
  const std::size_t slash = text.find('/');
  const std::string top(text.substr(0, slash));
  const std::string bottom(slash == std::string_view::npos ? "1" : text.substr(slash + 1));
  if (!isDigits(top) || !isDigits(bottom) || bottom.find_first_not_of('0') == std::string::npos) {
    return std::nullopt;
  }
  if (text.size() <= std::numeric_limits<std::int64_t>::digits10) {
    return Rational((negative ? -1 : 1) * std::stoll(top), std::stoll(bottom));
  }
  mpq_class value(mpz_class(top, 10), mpz_class(bottom, 10));
  value.canonicalize();
  return negative ? -Big::narrowed(value) : Big::narrowed(value);
}

std::string Rational::text() const {
  if (big_) {
    return big_->value.get_str();
  }
  return std::to_string(numerator_) + (denominator_ == 1 ? "" : "/" + std::to_string(denominator_));
}

int Rational::sign() const {
  return big_ ? sgn(big_->value) : int{numerator_ > 0} - int{numerator_ < 0};
}

Rational Rational::numerator() const {
  return big_ ? Big::narrowed(big_->value.get_num()) : Rational(numerator_);
}

Rational Rational::denominator() const {
  return big_ ? Big::narrowed(big_->value.get_den()) : Rational(denominator_);
}

std::optional<std::int64_t> Rational::toInteger() const {
  return big_ || denominator_ != 1 ? std::nullopt : std::optional(numerator_);
}

std::pair<std::uint32_t, std::uint32_t> Rational::residues(std::uint32_t modulus) const {
  if (big_) {
    return {mpz_fdiv_ui(big_->value.get_num_mpz_t(), modulus),
            mpz_fdiv_ui(big_->value.get_den_mpz_t(), modulus)};
  }
  const std::int64_t top = numerator_ % modulus;
  return {top < 0 ? top + modulus : top, denominator_ % modulus};
}

Rational Rational::operator-() const {
  if (big_) {
    return Big::narrowed(-big_->value);
  }
  Rational r;
  r.numerator_ = -numerator_;
  r.denominator_ = denominator_;
  return r;
}

Rational operator+(const Rational& a, const Rational& b) {
  Rational r;
  const bool areWhole = !a.big_ && !b.big_ && a.denominator_ == 1 && b.denominator_ == 1;
  if (areWhole && adds(a.numerator_, b.numerator_, r.numerator_)) {
    return r;
  }
  std::int64_t left = 0;
  std::int64_t right = 0;
  if (!a.big_ && !b.big_ && multiplies(a.numerator_, b.denominator_, left) &&
      multiplies(b.numerator_, a.denominator_, right) &&
      multiplies(a.denominator_, b.denominator_, r.denominator_) &&
      adds(left, right, r.numerator_)) {
    if (a.denominator_ != 1 && b.denominator_ != 1) {
      const std::int64_t common = std::gcd(r.numerator_, r.denominator_);
      r.numerator_ /= common;
      r.denominator_ /= common;
    }
    return r;
  }
  return Rational::Big::narrowed(Rational::Big::of(a) + Rational::Big::of(b));
}

Rational operator*(const Rational& a, const Rational& b) {
  Rational r;
  if (!a.big_ && !b.big_ && multiplies(a.numerator_, b.numerator_, r.numerator_) &&
      multiplies(a.denominator_, b.denominator_, r.denominator_)) {
    if (r.denominator_ != 1) {
      const std::int64_t common = std::gcd(r.numerator_, r.denominator_);
      r.numerator_ /= common;
      r.denominator_ /= common;
    }
    return r;
  }
  return Rational::Big::narrowed(Rational::Big::of(a) * Rational::Big::of(b));
}

Rational operator/(const Rational& a, const Rational& b) {
  if (b.isZero()) {
    throw std::domain_error("division by zero");
  }
  if (b.big_) {
    return Rational::Big::narrowed(Rational::Big::of(a) / b.big_->value);
  }
  Rational reciprocal;
  reciprocal.numerator_ = b.denominator_ * b.sign();
  reciprocal.denominator_ = b.numerator_ * b.sign();
  return a * reciprocal;
}

bool operator==(const Rational& a, const Rational& b) {
  if (a.big_ || b.big_) {
    return a.big_ && b.big_ && a.big_->value == b.big_->value;
  }
  return a.numerator_ == b.numerator_ && a.denominator_ == b.denominator_;
}

std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
  return (a - b).sign() <=> 0;
}

} // namespace opbasis
