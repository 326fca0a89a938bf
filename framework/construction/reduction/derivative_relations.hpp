// Total derivatives that are no new operators:
//
//     ∂μ O = 0           in an action, for each direction μ that is integrated over,
//     ∂k O = i p_k O     for an operator with the spatial momentum p, in units of 2π/L.
//
// The factor i and the unit decide nothing among operators that each have one mass dimension.
//
// A monomial with a derivative on one of its fields is a leading part of ∂μ O, where O is that
// monomial without the derivative. So, like the identities, the relations that bear on some
// monomials can be found from those monomials.
#pragma once

#include "reduction/monomial.hpp"

namespace opbasis {

struct TotalDerivatives {
  /// In these directions they vanish.
  std::array<bool, 4> integrated{};
  /// Whether a MomentumBlock gives its bilinear that momentum.
  bool ofMomentumBlocks = false;
  /// The momentum of a term without such a Block.
  std::optional<std::array<int, 3>> momentum = {};

  bool areAllNew() const {
    return integrated == std::array<bool, 4>{} && !ofMomentumBlocks && !momentum;
  }
};

/// ∂μ O − eigenvalue · O = 0. O is the monomial with each partial derivative made covariant, and
/// ∂μ acts on its atoms from `begin` up to `end`.
struct DerivativeRelation {
  Monomial monomial;
  int mu = 0;
  std::size_t begin = 0;
  std::size_t end = 0;
  Number eigenvalue;
};

/// Those that hold a canonical monomial among their terms with the most derivatives.
std::vector<DerivativeRelation> derivativeRelationsOf(const Model& model, Dictionary& dictionary,
                                                      const TotalDerivatives& derivatives,
                                                      const Monomial& monomial);

} // namespace opbasis
