// The reduction of a list that is split into parts. Threads take the parts one by one, the largest
// first, and when none is left they share those in hand. A journal can keep what is finished.
#pragma once

#include "reduction/independent_set.hpp"
#include "reduction/journal.hpp"
#include "reduction/part_of_list.hpp"

namespace opbasis {

/// Who follows a reduction.
struct Onlookers {
  /// Is told the fraction of the work that is done, by one thread at a time.
  std::function<void(double)> report = {};
  Journal* journal = nullptr;
};

/// The positions of the operators that are independent within their parts, ascending.
std::vector<std::size_t> independentAmong(const Model& model, const std::vector<PartOfList>& parts,
                                          const TrialAt& trialAt, Arithmetic arithmetic,
                                          const Onlookers& onlookers = {});

} // namespace opbasis
