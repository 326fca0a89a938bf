// The names of the irreps of SU(n), and of the products of those that a model has.
//
// An irrep whose highest weight has the entries w₁ ≥ … ≥ wₙ has the dimension
//
//     Π (wᵢ − wⱼ + j − i) / (j − i),  over i < j,
//
// and that is its name. Of an irrep and its conjugate, `bar` goes to the one with the smaller
// differences w₁ − w₂, w₂ − w₃, …, compared in this order. Other irreps of the same dimension get
// primes, by rising Casimir invariant: SU(3) has 15 and 15'. A product has one name for each SU(n)
// with n > 1, in brackets, with the left-handed group before the right-handed one.
#pragma once

#include "flavour/weights.hpp"

namespace opbasis {

/// "8" or "(27,1)"; "1" if the model has no SU(n).
std::string flavourIrrepName(const Alphabet& alphabet, const Weight& irrep);

/// "U(2) of u, d" or "SU(3) × SU(3) × U(1) of u, d, s"
std::string flavourGroupName(const Alphabet& alphabet, const FlavourGroup& group);

/// The irrep of this name that has these net numbers of quarks. Nothing if there is none, as for a
/// triplet without a net quark. Throws an InputError, which lists some choices, for any other name.
std::optional<Weight> findFlavourIrrep(const Alphabet& alphabet, std::string_view name,
                                       const NetFlavours& net);

} // namespace opbasis
