// Linear algebra in which every term is a coordinate of its own, so that no identity is used.
#pragma once

#include "numbers/linear_span.hpp"
#include "terms/operator.hpp"

#include <functional>

namespace opbasis {

class FormalSpan {
public:
  /// Gives the operator the next position. If it depends on those before it, this returns its
  /// coefficients on the independent ones among them.
  std::optional<Coefficients> add(const Operator& op);

private:
  LinearSpan span_;
  std::map<Term, std::size_t> columns_;
};

/// The part of `op` that a Hermitian map N takes to zero.
Operator partInKernel(const std::function<Operator(const Operator&)>& map, const Operator& op);

} // namespace opbasis
