// The Molien–Weyl integrand is the exponential of a sum of traces of gᵏ on the fields, and each
// field lies in the vector spaces of some unitary groups. Here that exponential is expanded in
// traces of the groups' matrices, which Haar averages then turn into numbers.
#pragma once

#include "count/haar.hpp"
#include "count/series.hpp"

namespace opbasis::count {

/// The trace of g^power on one vector space.
struct Trace {
  int space = 0;
  int power = 0;

  friend auto operator<=>(const Trace&, const Trace&) = default;
};

/// Spaces 2n and 2n + 1 are the defining one of the n-th unitary group and its dual. Colour is
/// first.
inline constexpr int colourSpace = 0;

inline constexpr int dual(int space) {
  return space ^ 1;
}

/// A series times a product of traces.
struct Summand {
  Series series;
  std::vector<Trace> traces;
  /// How many of each limited thing it uses up.
  std::vector<int> uses;
};

/// The unitary groups, and how the element permutes their spaces.
struct Spaces {
  std::vector<int> sizes;
  std::vector<int> images;

  int image(int space, int power) const;
  /// Along a cycle of spaces only the product of the matrices matters. Its first space stands for
  /// it. This gives that space and the cycle's length.
  std::pair<int, int> cycleOf(int space) const;
  /// What a matrix from space `b` to space `a` contributes to the trace of g^power: nothing unless
  /// it stays in place.
  std::optional<std::vector<Trace>> ofMatrix(int a, int b, int power, bool conjugates) const;
  /// The same product, sorted, with just one trace for each group U(1): there tr Uᵃ tr Uᵇ = tr Uᵃ⁺ᵇ
  /// and UŪ = 1.
  std::vector<Trace> simplified(const std::vector<Trace>& traces) const;
  std::int64_t average(const std::vector<Trace>& traces, HaarAverages& haar) const;
  /// The Haar average of `traces` times the sum of `terms`, as far as t^order needs them.
  Series average(const std::vector<Trace>& traces, const std::vector<Summand>& terms, int order,
                 HaarAverages& haar) const;
};

/// The terms of exp(Σ logarithm) that use no more than `limits`.
std::vector<Summand> exponential(const std::vector<Summand>& logarithm,
                                 const std::vector<int>& limits, int order);

} // namespace opbasis::count
