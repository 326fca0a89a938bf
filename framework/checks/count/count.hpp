// The number of operators from characters alone, by the Molien–Weyl formula. It reads the model's
// tables and shares no rewriting with the construction.
//
// The operators that have the phase τ(g) under each element g of the symmetry group Γ number
//
//     N(t) = (1/|Γ|) Σ_g τ(g)* Z(g; t),
//
// where Z(g; t) is the trace of g on all gauge-invariant operators, and the coefficient of t^d
// belongs to the mass dimension d. Z is the same throughout a conjugacy class, so one element
// stands for each. For an irrep, its character takes the place of τ. With a flavour change, Γ is
// the subgroup that keeps that change: the rest of the group only supplies each operator's terms
// with other flavours.
//
// The files, from the whole down to its parts:
//
//     all_rotations        the elements that stand for the continuous rotations
//     operator_trace       Z, as the average over colour of gauge fields times matter
//     total_derivatives    Z modulo total derivatives, with the conserved currents from `currents`
//     gauge_fields         gluons and the photon
//     generic_flavours     matter as products of `bilinears` and `mass_factors`, both made of
//                          `block_products`
//     fixed_flavours/      matter as products of single quarks, where Fierz identities hold
//                          or the model has flavour groups
//     products             from single fields to their products
//     spaces, haar         averages over the unitary groups; `irrep_averages` has them for irreps
//     element, series      one g, and the series in t
//     memory               what the traces of different elements share
//     scope                the models to which all this applies
#pragma once

#include "model/model.hpp"
#include "support/count.hpp"

namespace opbasis {

struct Sizes {
  std::int64_t onShell = 0;
  std::int64_t offShell = 0;

  friend bool operator==(const Sizes&, const Sizes&) = default;
};

enum class MassTraces {
  /// tr Mⁿ, as a model writes them.
  OverAllFlavours,
  /// Each flavour and each flavour vector has its own. That needs flavour identities.
  OfEachFlavour,
};

/// Ways to count more than a model can write.
struct CountVariant {
  MassTraces traces = MassTraces::OverAllFlavours;
  /// If set, each operator comes with one factor of dimension 0 that has this character.
  std::function<Number(const Action&)> factor = {};
};

/// Why the count cannot be trusted for this problem; empty if it can.
std::string whyNoCount(const Model& model, const Problem& problem,
                       MassTraces traces = MassTraces::OverAllFlavours);

/// With flavour groups, the count always takes the Fierz identities into account. This says whether
/// some can hold in this problem that the model does not use.
bool countUsesMoreIdentities(const Model& model, const Problem& problem);

/// The sizes at every dimension up to the problem's, by the dimension in units. With flavour groups
/// they are numbers of multiplets.
std::vector<Sizes> countOperators(const Model& model, const Problem& problem,
                                  const CountVariant& variant = {});

/// The off-shell size for any number of flavours, and without vetoes. Unlike the whole count, it
/// applies to every model and is quick for all, so it serves to size a job.
Count roughSize(const Model& model, const Problem& problem);
/// The same without any symmetry: an upper bound, for which a single trace is enough.
Count sizeWithoutSymmetry(const Model& model, const Problem& problem);

} // namespace opbasis
