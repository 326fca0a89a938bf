// The part of v in the kernel of N follows from the first relation p(N) v = 0 among v, Nv, N²v, ….
// The roots of the polynomial p are the eigenvalues that occur in v, each once. If 0 is among them,
// then p(x) = x q(x), and q(N) takes all the other parts to zero. So the part wanted is
//
//     q(N) v / q(0).
#include "terms/formal_span.hpp"

namespace opbasis {

std::optional<Coefficients> FormalSpan::add(const Operator& op) {
  Coefficients entries;
  for (const auto& [term, coefficient] : op) {
    entries[columns_.try_emplace(term, columns_.size()).first->second] = coefficient;
  }
  return span_.add(vectorOf(entries));
}

Operator partInKernel(const std::function<Operator(const Operator&)>& map, const Operator& op) {
  std::vector<Operator> powers{op, map(op)};
  if (powers[1].isZero()) {
    return op;
  }

  FormalSpan span;
  span.add(op);
  std::optional<Coefficients> relation = span.add(powers.back());
  while (!relation) {
    powers.push_back(map(powers.back()));
    relation = span.add(powers.back());
  }
  if (relation->contains(0)) {
    return {};
  }

  // p(x) = xᵐ − Σₖ cₖ xᵏ, so q(x) = xᵐ⁻¹ − Σₖ cₖ xᵏ⁻¹ and q(0) = −c₁.
  Operator part = powers[powers.size() - 2];
  for (const auto& [k, coefficient] : *relation) {
    part.add(powers[k - 1], -coefficient);
  }
  return part.times(-relation->at(1).inverse());
}

} // namespace opbasis
