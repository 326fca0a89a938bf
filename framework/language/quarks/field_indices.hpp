// Which indices of an operator of single fields are summed, and which are free.
//
// An index that a product holds twice is summed there, unless a Σ around it sums it. A Greek
// direction runs from 0 to 3, a Latin one from 1 to 3, and a spinor index from 1 to 4. An ε whose
// indices are Latin, and are the direction of nothing else, is that of colour.
#pragma once

#include "quarks/field_syntax.hpp"

namespace opbasis {

/// A spinor index gets this mark before its name, so that it is told from a direction.
inline constexpr char spinorIndexMark = '$';

/// Puts a Summation around each product that holds an index twice. Returns the free indices.
std::vector<std::string> bindIndices(const Scanner& scanner, FieldNode& tree);

/// The lowest and the highest value of an index.
std::pair<int, int> rangeOfIndex(const std::string& name);

} // namespace opbasis
