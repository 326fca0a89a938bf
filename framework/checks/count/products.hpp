// The trace of a group element g on all products of some fields, from its trace on single fields.
//
// Let f(g; t) be the trace on the single fields, derivatives included. On their products it is
//
//     exp Σₖ εₖ f(gᵏ; tᵏ) / k,        k = 1, 2, …
//
// with εₖ = 1 for fields that commute, and εₖ = (−1)ᵏ⁺¹ for those that anticommute. For one field
// with f = x this is 1 / (1 − x) or 1 + x.
//
// If the fields have indices of colour or flavour, g includes a unitary matrix for each, and f is a
// series in t times traces of these matrices. The exponential is then expanded in those traces, so
// that spaces.hpp can average it term by term.
#pragma once

#include "count/series.hpp"
#include "terms/letter_table.hpp"

#include <compare>
#include <map>

namespace opbasis::count {

/// εₖ / k
Number weightInLogarithm(Statistics statistics, int k);

/// f(gᵏ; tᵏ) / k, the k-th term in the exponent for commuting fields, from f(gᵏ; t).
Series bosonicLogarithmTerm(const Series& traceOfPower, int k);

/// The trace of g^power on one of the vector spaces that spaces.hpp numbers.
struct Trace {
  int space = 0;
  int power = 0;

  friend auto operator<=>(const Trace&, const Trace&) = default;
};

/// A product of traces.
using Traces = std::vector<Trace>;

Traces productOf(const Traces& a, const Traces& b);

/// A series times a product of traces.
struct Summand {
  Series series;
  Traces traces;
  /// How many it holds of each thing whose number is limited. Missing entries are 0.
  std::vector<int> uses = {};
};

/// The terms of exp(x₁ + x₂ + …) = Πⱼ Σₙ xⱼⁿ / n! up to t^order, less those that use more than
/// `limits`. The first term is 1. An xⱼ with a term t⁰ must use something, or the sum has no end.
std::vector<Summand> exponential(const std::vector<Summand>& logarithm,
                                 const std::vector<int>& limits, int order);

/// A sum of Summands, in which those with the same traces are collected.
class TracePolynomial {
public:
  TracePolynomial() = default;
  /// Without any trace.
  explicit TracePolynomial(const Series& series) { add({}, series); }

  /// The series that multiplies each product of traces.
  const std::map<Traces, Series>& terms() const { return terms_; }
  std::vector<Summand> summands() const;

  void add(Traces traces, const Series& series);
  /// Adds a · b.
  void addProduct(const TracePolynomial& a, const TracePolynomial& b);

private:
  std::map<Traces, Series> terms_;
};

} // namespace opbasis::count
