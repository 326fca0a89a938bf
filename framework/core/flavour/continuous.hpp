// Continuous symmetries that a plugin declares by their generators.
//
// A generator is a matrix X on the quarks, written as the bilinear ψ̄Xψ. It holds only Algebra
// Blocks, and its Dirac matrix is 1 or γ5. With X̄ = γ0 X γ0, it changes the fields by
//
//     δψ = X ψ,     δψ̄ = −ψ̄ X̄,
//
// and nothing else: the masses stay as they are. If the action is invariant, then D0 X = X̄ D0. The
// invariant operators are those that every δ takes to zero, which is the kernel of Σ δ†δ.
#pragma once

#include "model/model.hpp"

namespace opbasis {

/// Whether the Dirac matrix of a term of a generator is γ5.
bool isAxialTerm(const Term& term);

/// δ op
Operator variation(const Alphabet& alphabet, const Operator& generator, const Operator& op);

/// The projection on the operators that all continuous symmetries of the model keep.
Operator invariantPart(const Model& model, const Operator& op);

/// Adds the generator, its adjoint, and their images under the finite group, as far as they are
/// new. Throws an InputError if it is no generator, or if the model breaks it.
void addContinuousGenerator(Model& model, const ContinuousGenerator& generator);

} // namespace opbasis
