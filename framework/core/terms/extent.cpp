#include "terms/extent.hpp"

#include <opbasis/error.hpp>

#include <fmt/format.h>

namespace opbasis {
namespace {

/// For each operator that the limit allows. A staggered basis of dimension 10 has 32.
constexpr int termsAnOperator = 40;

Count termsByProductRule(const Term& term) {

  Count terms = 1;
  for (std::size_t k = 0; k < totalDerivatives(term).size(); ++k) {
    terms = terms * factorsWithFields(term);
  }
  return terms;
}

} // namespace

Extent extentOf(const std::vector<Operator>& operators, bool spread) {
  Extent extent;
  for (const Operator& op : operators) {
    extent.operators = extent.operators + (op.isZero() ? 0 : 1);
    for (const auto& [term, coefficient] : op) {
      extent = extent + Extent{0, spread ? termsByProductRule(term) : 1, lengthOf(term)};
    }
  }
  return extent;
}

Extent operator+(const Extent& a, const Extent& b) {
  return {a.operators + b.operators, a.terms + b.terms, longer(a.longest, b.longest)};
}

Extent operator*(const Extent& a, const Extent& b) {
  return {a.operators * b.operators, a.terms * b.terms, a.longest + b.longest};
}

void checkExtent(const Extent& extent, const Limits& limits, const std::string& what) {
  if (const std::string why = whyTooLong(extent.longest); !why.empty()) {
    throw InputError(what + " would have too long a term: " + why);
  }
  if (extent.operators > limits.basisSize) {
    throw InputError(fmt::format("{} would have {} operators, more than the limit of {}; "
                                 "--max-basis-size raises it",
                                 what, extent.operators.text(), limits.basisSize));
  }
  // A lower limit on operators does not lower this one, since one operator can have many terms.
  const Count mostTerms = Count(std::max(limits.basisSize, Limits().basisSize)) * termsAnOperator;
  if (extent.terms > mostTerms) {
    throw InputError(fmt::format("{} would have {} terms, more than the limit of {}; "
                                 "--max-basis-size raises it by {} terms for each operator",
                                 what, extent.terms.text(), mostTerms.text(), termsAnOperator));
  }
}

} // namespace opbasis
