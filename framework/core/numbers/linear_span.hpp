// Elimination that keeps track of what it does. Each vector vₖ gets a tag, the unit vector eₖ in
// columns below all others. Subtracting rows leaves
//
//     (v − Σ cₖ vₖ,  −Σ cₖ eₖ),
//
// so once the vector itself is gone, the tags hold its coefficients.
#pragma once

#include "numbers/echelon.hpp"

#include <opbasis/number.hpp>

#include <map>

namespace opbasis {

/// The exact span of a list of vectors. The tags take the columns of level 0, so the vectors must
/// use higher levels.
class LinearSpan {
public:
  /// Gives the vector the next position in the list. If it depends on those before it, this returns
  /// its coefficients on the independent ones among them.
  std::optional<Coefficients> add(SparseVector<Number> vector);
  /// Works modulo this vector from now on. Returns whether it was outside the span.
  bool addAsZero(const SparseVector<Number>& vector);
  /// Nothing if the vector is outside the span.
  std::optional<Coefficients> coefficients(const SparseVector<Number>& vector);

private:
  Echelon<Number> rows_;
  std::size_t size_ = 0;
};

/// A vector for a LinearSpan, with these entries.
SparseVector<Number> vectorOf(const Coefficients& entries);

} // namespace opbasis
