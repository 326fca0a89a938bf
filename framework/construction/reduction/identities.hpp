// The linear relations that are left among the monomials of a normal form:
//
//     Bianchi    ∂λ fμν + ∂μ fνλ + ∂ν fλμ = 0,   under any further derivatives;
//     colour     Σ_π sign(π) (the monomial with Nc + 1 colour lines rewired by π) = 0;
//     flavour    the same for N + 1 flavour lines, if a flavour has N copies (fierz.hpp).
//
// f is the linear part of a field strength. A line is an index that is summed over. The last two
// say that nothing is antisymmetric in more indices than an index has values.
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
