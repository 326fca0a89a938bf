#pragma once

#include "reduction/columns.hpp"
#include "reduction/truncation.hpp"

namespace opbasis {

/// Some operators of a list, which are compared only with each other.
struct PartOfList {
  /// In the order in which they are tried.
  std::vector<std::size_t> positions;
  Truncation truncation = {};
  ColumnLevels levels = ColumnLevels::ByDerivatives;
  /// How many of the first ones count as zero and will not be listed. Only their span matters.
  std::size_t unordered = 0;

  /// If the part has several contents, those unordered ones again, with a part for each content.
  /// The ones that are independent there span nearly all the others, at a fraction of the cost.
  std::vector<PartOfList> unorderedByContent = {};
  /// The positions of those that need not lie in this span: the products of two fields
  /// (templates/parts.hpp). Ascending.
  std::vector<std::size_t> exceptions = {};
};

} // namespace opbasis
