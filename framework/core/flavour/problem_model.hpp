// A basis with flavour groups is found in two stages.
//
// 1. The multiplets: the highest weight of each copy of the irrep, with a general mass matrix. This
//    is what the count certifies.
// 2. If a certain member is asked for, or if a chiral group has degenerate masses: that member of
//    each multiplet, with the masses of the simulation put in. Some then depend on the others.
#pragma once

#include "flavour/paper_forms.hpp"
#include "groups/symmetry.hpp"
#include "model/model.hpp"

namespace opbasis {

/// The model in which stage 1 works. Without flavour groups it is the model itself.
Model modelOfMultiplets(const Model& model, const Problem& problem);

/// The model in which the operators of the finished list are compared: that of stage 1, with the
/// masses of stage 2 if there is one.
Model modelOfListed(const Model& model, const Problem& problem);

/// Whether there is a stage 2.
bool listsMembers(const Model& model, const Problem& problem);

/// The part of `op` that has the problem's continuous symmetries: the highest weight of its flavour
/// irreps, and invariant under what plugins declare.
Operator continuousProjection(const Model& model, const Problem& problem, const Operator& op);

/// Stage 2 for one operator of stage 1. `multiplets` belong to the model of stage 1, and are null
/// unless the problem has a lattice irrep.
Operator memberOf(const Model& model, const Problem& problem, const Multiplets* multiplets,
                  const Operator& highest, Projectors projectors = Projectors::WhereShorter);

} // namespace opbasis
