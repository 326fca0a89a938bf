// The polynomials of taylor.hpp for a gluon's field strength, modulo the prime and in numbered
// words.
//
// Each is a sum of nested commutators. Let X† be X with each word of n atoms written backwards and
// multiplied by (−1)ⁿ⁻¹. Nested commutators have X† = X, so
//
//     [X, Y] = XY + (XY)†.
//
// Words are therefore only ever put in front of others, and the sum gets its † at the end.
#pragma once

#include "numbers/lazy_sums.hpp"
#include "reduction/fields.hpp"
#include "reduction/gluons/word_numbers.hpp"

namespace opbasis {

struct GluonPolynomial {
  struct Summand {
    std::uint32_t word;
    Residue coefficient;
  };

  /// All its words have one degree.
  const WordsOfDegree* words = nullptr;
  std::vector<Summand> summands;
};

/// One thread's memory of them.
class GluonPolynomials {
public:
  GluonPolynomials(FieldExpressions& fields, WordNumbers& numbers);

  /// ∂ᵅ of an expression. The result stays valid until `trim`.
  const GluonPolynomial& of(std::uint32_t expression, MultiIndex alpha) {
    return from(askedFor_, expression, alpha);
  }

  /// Forgets them, if the memory has grown large.
  void trim();

private:
  /// factor · u · `rest`, where the word u has this start.
  struct Product {
    std::uint32_t start;
    Residue factor;
    const GluonPolynomial* rest;
  };
  /// A sum Z whose Z + Z† is sought.
  struct Half {
    const WordsOfDegree& words;
    std::vector<Product> products;
  };

  struct Memory {
    absl::node_hash_map<std::uint64_t, GluonPolynomial> polynomials;
    std::size_t summands = 0;
  };

  const GluonPolynomial& from(Memory& memory, std::uint32_t expression, MultiIndex alpha);
  GluonPolynomial computed(std::uint32_t expression, MultiIndex alpha);
  MultiIndex degreeOfExpression(std::uint32_t expression) const;
  void addBare(Half& half, int plane, MultiIndex alpha);
  void addConnection(Half& half, int mu, std::uint32_t inner, MultiIndex alpha);
  void addStrength(Half& half, int plane, std::uint32_t inner, MultiIndex alpha, Residue scale);
  GluonPolynomial completed(const Half& half);

  const FieldExpressions& fields_;
  WordNumbers& numbers_;
  /// The expression of the bare field strength in each plane.
  std::array<std::uint32_t, planes.size()> strengths_{};
  /// The empty word.
  GluonPolynomial one_;
  /// Those that are asked for are long and soon done with. Those that they are made of are shorter,
  /// and are needed again and again.
  Memory askedFor_;
  Memory inner_;
  LazySums sums_;
  std::vector<GluonPolynomial::Summand> scratch_;
};

} // namespace opbasis
