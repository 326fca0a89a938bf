#pragma once

#include "reduction/monomial.hpp"

namespace opbasis {

/// A sum that vanishes.
using Identity = std::vector<std::pair<Monomial, Number>>;

/// The identities that hold a canonical monomial: Bianchi's, and those of the model's Nc and
/// flavours if it asks for them.
///
/// Each is the image of the monomial under a Hermitian projector, so these, with those of the
/// monomials that they lead to, span all identities that involve it.
std::vector<Identity> identitiesOf(const Model& model, Dictionary& dictionary,
                                   const Monomial& monomial);

} // namespace opbasis
