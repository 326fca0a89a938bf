// Finds the sums over directions among the terms of an operator of single fields.
//
// The directions in a term become indices, which run over all different values: from 0 to 3, or
// from 1 to 3 with time left as it is. If the operator holds all the terms that this gives, with or
// without the sign of an ε, they are one sum.
#pragma once

#include "fields/field_term.hpp"

namespace opbasis {

struct FieldSum {
  Number coefficient;
  /// Its first term.
  FieldTerm term;
  /// The directions of that term which stand for indices.
  std::vector<int> summed = {};
  bool isSpatial = false;
  bool hasEpsilon = false;
  /// Whether there are two indices, of which the first is the smaller.
  bool isOrdered = false;
};

std::vector<FieldSum> fieldSumsOf(const FieldTheory& theory, const FieldOperator& op);

} // namespace opbasis
