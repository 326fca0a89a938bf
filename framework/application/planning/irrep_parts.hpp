// The parts of an operator in the irreps of the finite symmetries.
#pragma once

#include "model/model.hpp"
#include "reduction/membership.hpp"

namespace opbasis {

/// A part of an operator: it has one orbit of flavour changes, and lies in one copy of an irrep.
struct MixingPart {
  /// At the operator's own dimension.
  Problem problem;
  /// Projected, it is the first row of that copy. With flavour groups, it is a highest weight.
  Operator seed;
};

/// `problem` says which group is meant, and `ofProblem` belongs to it. Throws an InputError unless
/// the parts add up to the operator.
std::vector<MixingPart> irrepParts(const Model& model, const Operator& op, Problem problem,
                                   Membership& ofProblem);

} // namespace opbasis
