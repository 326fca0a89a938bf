// What a product is made of, whatever its derivatives and indices.
//
// Without masses and without the coupling, an operator's normal form would have the operator's own
// content in every monomial. The other monomials come from three exchanges:
//
//     a derivative          →  a mass              by the quark's equation of motion,
//     two derivatives       →  a field strength    by [D,D] = F,
//     a derivative and an F →  a bilinear          by a gauge field's equation of motion.
//
// A content that some of these lead to is called deeper.
#pragma once

#include "terms/term.hpp"

namespace opbasis {

struct FieldContent {
  int masses = 0;
  int bilinears = 0;
  /// Of gluons and photons. A gauge field's equation of motion counts as one.
  int strengths = 0;

  int fields() const { return 2 * bilinears + strengths; }
  bool isAtLeastAsDeepAs(const FieldContent& other) const {
    return masses >= other.masses && bilinears >= other.bilinears &&
           bilinears + strengths >= other.bilinears + other.strengths;
  }

  friend auto operator<=>(const FieldContent&, const FieldContent&) = default;
};

int massesIn(const Alphabet& alphabet, Letters letters);
FieldContent contentOf(const Alphabet& alphabet, const Term& term);

} // namespace opbasis
