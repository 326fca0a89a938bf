// Reading what stands under a Σ:
//
//     μν   μ,ν        all values
//     μ≠ν≠0   μ<ν     values that obey this
//     ν: ν≠μ          the same, where only the indices before the colon are summed
//     μ=1             from this value on
//     q=u,d,s   q     these flavours, or all
//
// Without a colon, a condition sums over its first index and over those that come later in the
// alphabet of index_names.hpp. So Σμ≠ν runs over both, and Σν≠μ over ν alone.
#pragma once

#include "notation/expression.hpp"

#include <functional>

namespace opbasis {

/// Reads the next index or digit in the manner of one notation. Empty if none comes next.
using IndexReader = std::function<std::string()>;

/// `position` is that of the Σ.
std::vector<Summation> readUnderSum(const Reading& reading, const IndexReader& readIndex,
                                    std::size_t position);

/// Reads the flavour or multiplet whose name or symbol comes next, as in m_u. Empty if none does.
std::string readFlavourName(const Reading& reading);

} // namespace opbasis
