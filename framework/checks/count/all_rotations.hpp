// The count of the operators that are also invariant under all rotations, the group SO(4).
//
// Each element g of the finite group is replaced by the average of g r over the rotations r. These
// turn spin and directions, and leave flavour alone. A first r takes g to an element a that keeps
// every direction, or that only reflects the direction 0. By Weyl's integration formula, it is then
// enough to turn by θ₁ in the plane 01 and by θ₂ in the plane 23. With c = cos θ,
//
//     ⟨Z(g r)⟩ = ⟨(c₁ − c₂)² Z(a; θ₁, θ₂)⟩     if a keeps every direction,
//     ⟨Z(g r)⟩ = ⟨2 (1 − c₂²) Z(a; 0, θ₂)⟩     if it reflects.
//
// At the mass dimension d, Z is a polynomial of at most the degree d in each c, once the two signs
// of θ₂ are averaged. So its values at d + 1 points in each give the average exactly. The points
// are taken where exp(iθ) is a whole number, which keeps all numbers rational.
#pragma once

#include "count/element.hpp"

namespace opbasis::count {

/// An element of a sum N = Σ weight · Z(action · turn).
struct WeightedElement {
  Action action;
  Number weight;
  Turn turn = {};
};

/// Why the rotations cannot act on this problem's operators; empty if they can.
std::string whyNoRotations(const Model& model, const Problem& problem);

/// The same sum with each element averaged over the rotations, up to this many units.
std::vector<WeightedElement> withAllRotations(const Model& model, int units,
                                              const std::vector<WeightedElement>& elements);

} // namespace opbasis::count
