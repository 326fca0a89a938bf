// A product of fields, with its spinor and colour indices contracted or fixed.
//
// Spin. Two neighbouring spinors can form a pair: a bilinear ψ̄Γψ, or a diquark ψᵀCΓψ. Any other
// stands alone with one of its components, as (Γψ)α or ψ̄α.
//
// Colour. The row index of each quark and gluon is contracted with the column index of a gluon or
// an antiquark, or with a place of an ε. So ψ̄ F G ψ has the links ψ → G → F → ψ̄.
//
// The fields anticommute if they are fermions, and stand in the order of the list.
#pragma once

#include "fields/theory.hpp"
#include "numbers/multi_index.hpp"

#include <bit>

namespace opbasis {

/// The covariant derivatives on one field, counted from the outermost.
class DerivativeChain {
public:
  static constexpr int mostDerivatives = 15;

  DerivativeChain() = default;
  /// The directions in ascending order.
  explicit DerivativeChain(MultiIndex directions);

  int size() const { return (static_cast<int>(std::bit_width(bits_)) - 1) / 2; }
  bool empty() const { return bits_ == 1; }
  int operator[](int k) const { return static_cast<int>(bits_ >> 2 * (size() - 1 - k) & 3U); }
  std::vector<int> directions() const;

  /// With one more, which acts first. Throws an InputError if that is too many.
  DerivativeChain thenInner(int mu) const;
  /// These derivatives of what `inner` gives.
  DerivativeChain then(DerivativeChain inner) const;
  /// From position `begin` to before `end`.
  DerivativeChain part(int begin, int end) const;
  /// Those at the positions whose bits are set.
  DerivativeChain chosen(unsigned positions) const;

  std::uint32_t bits() const { return bits_; }
  friend auto operator<=>(DerivativeChain, DerivativeChain) = default;

private:
  /// A 1, and then two bits for each direction.
  std::uint32_t bits_ = 1;
};

/// One field of a product.
struct PlacedField {
  static constexpr int noColour = 127;

  std::int16_t species = 0;
  /// Of F its plane, of DF its direction, and of a spinor that stands alone its index from 0 to 3.
  std::int8_t component = 0;
  DerivativeChain derivatives = {};
  /// Whether it is the first of a pair.
  bool opensPair = false;
  /// The Γ of a quark that closes a pair or stands alone.
  std::int8_t gamma = diracIdentity;
  /// The position of the field that its row index is contracted with, or an `epsilonPlace`.
  std::int8_t colour = noColour;

  friend auto operator<=>(const PlacedField&, const PlacedField&) = default;
};

/// Place k of the e-th ε has the number e · Nc + k. This turns that into a link, and back.
constexpr int epsilonPlace(int number) {
  return -1 - number;
}

struct FieldTerm {
  /// The positions of its fields must fit the links.
  static constexpr int mostFields = 64;

  MultiIndex totalDerivatives;
  std::vector<PlacedField> fields;

  int size() const { return static_cast<int>(fields.size()); }
  /// Returns its position. Throws an InputError if that makes too many.
  int add(int species, int component = 0, DerivativeChain derivatives = {});
  bool closesPair(int position) const { return position > 0 && fields[position - 1].opensPair; }

  /// The position of the field whose row index is contracted with this field's column index.
  int linkedTo(int position) const;
  /// The gluons that act on a quark, the outermost first.
  std::vector<int> gluonsOn(const FieldTheory& theory, int quark) const;
  /// Where the colour of a quark goes after those: to an antiquark, or to a place of an ε.
  int endOfColourLine(const FieldTheory& theory, int quark) const;
  /// The gluons of each trace, from left to right.
  std::vector<std::vector<int>> traces(const FieldTheory& theory) const;
  /// Takes a gluon out and joins the two ends of its colour line. Returns whether that leaves a
  /// trace with nothing in it.
  bool removeFromColourLine(int position);

  friend bool operator==(const FieldTerm& a, const FieldTerm& b) {
    return a.totalDerivatives.bits() == b.totalDerivatives.bits() && a.fields == b.fields;
  }
  friend bool operator<(const FieldTerm& a, const FieldTerm& b) {
    return a.totalDerivatives.bits() != b.totalDerivatives.bits()
               ? a.totalDerivatives.bits() < b.totalDerivatives.bits()
               : a.fields < b.fields;
  }
};

struct PhasedFieldTerm {
  FieldTerm term;
  Phase phase;
};

/// Whether it is a spinor outside any pair.
bool standsAlone(const FieldTheory& theory, const FieldTerm& term, int position);
/// Twice the mass dimension.
int halvesOf(const FieldTheory& theory, const FieldTerm& term);
Weight weightOf(const FieldTheory& theory, const FieldTerm& term);

/// With the field from `order[k]` at position k, and the sign from Fermi statistics.
PhasedFieldTerm reordered(const FieldTheory& theory, const FieldTerm& term,
                          const std::vector<int>& order);

/// The terms of the product rule for a covariant derivative of the fields at these positions.
std::vector<FieldTerm> differentiated(const FieldTheory& theory, const FieldTerm& term, int mu,
                                      const std::vector<int>& positions);

/// A linear combination of terms. Unlike those of an Operator, they can be in any form.
class FieldOperator {
public:
  FieldOperator() = default;
  explicit FieldOperator(FieldTerm term) { add(std::move(term), 1); }

  void add(FieldTerm term, const Number& coefficient);
  void add(const FieldOperator& other, const Number& factor);
  FieldOperator times(const Number& factor) const;

  /// Whether it has no term. One that has terms can vanish too.
  bool empty() const { return terms_.empty(); }
  std::size_t size() const { return terms_.size(); }
  auto begin() const { return terms_.begin(); }
  auto end() const { return terms_.end(); }
  Number coefficient(const FieldTerm& term) const;
  const FieldTerm& firstTerm() const { return terms_.begin()->first; }

  friend bool operator==(const FieldOperator&, const FieldOperator&) = default;

private:
  std::map<FieldTerm, Number> terms_;
};

/// The same operator, with its total derivatives given to the fields by the product rule.
FieldOperator withoutTotalDerivatives(const FieldTheory& theory, const FieldOperator& op);

/// The product at one point.
FieldOperator multiply(const FieldTheory& theory, const FieldOperator& a, const FieldOperator& b);

} // namespace opbasis
