#pragma once

#include "model/model.hpp"

namespace opbasis {

/// The part of `op` that has the model's target phases: the average of target(g)⁻¹ g(op) over the
/// group. Terms that a spurion or a veto forbids are dropped.
Operator symmetrise(const Model& model, const Operator& op);

/// coefficient · Σ target(g)⁻¹ g(term), with one g from each coset, for a term that has the target
/// charge. That is its projection times the number of cosets.
Operator orbitSum(const Model& model, const Term& term, const Number& coefficient = 1);

/// An operator with the same projection as `op`, and at most one term from each orbit.
Operator oneTermAnOrbit(const Model& model, const Operator& op);

bool isVetoed(const Model& model, const Operator& op);

/// The first generator under which `op` does not have its target phase, or null.
const Generator* brokenGenerator(const Model& model, const Operator& op);

} // namespace opbasis
