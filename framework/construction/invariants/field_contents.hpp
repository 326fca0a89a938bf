// Which fields an operator holds, and how their indices are contracted.
//
// One pairing of the spinors is enough: with all 16 matrices in each pair, and all four components
// of a spinor that is left over, it gives every product of components. That is Fierz's identity.
#pragma once

#include "fields/field_term.hpp"
#include "support/count.hpp"

#include <functional>

namespace opbasis {

/// Calls `visit` with each list of species that has this weight, at most this dimension, a field
/// other than masses, and at most one equation of motion.
void forEachContent(const FieldTheory& theory, const Weight& weight, int halves,
                    const std::function<void(const std::vector<int>&)>& visit);

/// The fields of a content in pairs, without their colour links. Nothing if it has more antiquarks
/// than quarks.
std::optional<FieldTerm> pairedFields(const FieldTheory& theory, const std::vector<int>& content);

/// How many ways there are to link these fields, dependent ones included.
Count wiringCount(const FieldTheory& theory, const FieldTerm& paired);

/// The fields with each of a basis of their colour contractions. Those come first whose colour
/// lines follow the pairs.
std::vector<FieldTerm> independentWirings(const FieldTheory& theory, const FieldTerm& paired);

} // namespace opbasis
