// The trace of an element g on all products of field strengths and their derivatives.
//
// With χ = tr R and P as in element.hpp, the derivatives of a potential Aμ have the trace tχP.
// Gauge transformations remove as many of them as their parameter ω has derivatives, P − 1. The
// constant ω is left to the average over colour. What remains is F with its derivatives, modulo
// Bianchi's identity. On shell, DνFνμ (t³χP) goes as well, less its divergence (t⁴P), which
// vanishes anyway:
//
//     off shell    f(g; t) = s [ (tχ − 1) P + 1 ],
//     on shell     f(g; t) = s [ (tχ − 1 − t³χ + t⁴) P + 1 ].
//
// s is −1 if g holds charge conjugation, A → −Aᵀ, and otherwise 1. Let c(g) be the trace on all
// Nc × Nc matrices. Gluons are traceless, so on their products the trace is
//
//     G(g; t) = exp Σₖ f(gᵏ; tᵏ) [ c(gᵏ) − 1 ] / k.
//
// A photon has the same f and no colour, so it just cancels the −1.
#pragma once

#include "count/element.hpp"

namespace opbasis::count {

/// f(g; t)
Series traceOnFieldStrength(const Element& g, Shell shell);

/// G(g; t), which depends on g only through R and s.
class GaugeFields {
public:
  GaugeFields(Powers& powers, Shell shell);

  /// The average over colour of G times these traces, which the quarks bring.
  const Series& averageWith(Traces colourTraces, HaarAverages& haar);

private:
  Spaces colour_;
  /// The factor of G with c(gᵏ), expanded in traces.
  std::vector<Summand> matrices_;
  /// The factor with −1, or 1 with a photon.
  Series tracelessness_;
  std::map<Traces, Series> knownAverages_;
};

} // namespace opbasis::count
