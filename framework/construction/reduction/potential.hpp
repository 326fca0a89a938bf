// The Taylor coefficients of a potential in the gauge x·A = 0:
//
//     ∂ᵝAμ = Σν βν ∂ᵝ⁻ᵛ fνμ / (|β| + 1),    fμν = ∂μAν − ∂νAμ.
#pragma once

#include "reduction/monomial.hpp"

namespace opbasis {

/// Calls `visit(atom, coefficient)` for each summand of ∂ᵝAμ.
template <class Scalar, class Visit>
void forEachInPotential(Field gauge, int mu, MultiIndex beta, Visit visit) {
  static const std::array<Scalar, 32> reciprocals = [] {
    std::array<Scalar, 32> table;
    for (std::int64_t n = 1; n < std::ssize(table); ++n) {
      table[n] = Scalar(n).inverse();
    }
    return table;
  }();
  for (int nu = 0; nu < 4; ++nu) {
    if (nu != mu && beta[nu] != 0) {
      visit(Atom::of(gauge, beta - MultiIndex::unit(nu), planeOf(mu, nu)),
            Scalar(nu < mu ? beta[nu] : -beta[nu]) * reciprocals[beta.order() + 1]);
    }
  }
}

} // namespace opbasis
