#pragma once

#include "reduction/derivative_relations.hpp"

namespace opbasis {

/// For each operator, projected on the model's target, whether it is independent of those before.
///
/// The identities of a few operators can bring in a vast system: those of six quarks join all their
/// Dirac and colour structures. So this gives up, and returns nothing, after a number of arithmetic
/// steps that grows with the list. Where it does so depends on neither the machine nor the threads.
std::optional<std::vector<bool>> independenceIfQuick(const Model& model,
                                                     const TotalDerivatives& derivatives,
                                                     const std::vector<Operator>& operators);

} // namespace opbasis
