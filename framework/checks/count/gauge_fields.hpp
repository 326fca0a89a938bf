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

/// Averages over colour of the traces of gluons times those of quarks. They are the same for all
/// elements with the same s, so they are kept in a table.
class ColourAverages {
public:
  explicit ColourAverages(Spaces colour) : colour_(std::move(colour)) {}

  /// The column of the table for these traces of gluons.
  std::size_t columnFor(const Traces& ofGluons);
  /// The row for these traces of quarks, with all columns so far.
  const std::vector<std::int64_t>& rowFor(const Traces& ofQuarks, HaarAverages& haar);

private:
  Spaces colour_;
  std::vector<Traces> columns_;
  std::map<Traces, std::size_t> columnNumbers_;
  std::map<Traces, std::vector<std::int64_t>> rows_;
};

/// G(g; t), which depends on g only through R and s. It refers to the table of averages.
class GaugeFields {
public:
  GaugeFields(Powers& powers, Shell shell, ColourAverages& averages);

  /// The average over colour of G times the sum of these terms, which the quarks bring.
  Series averageWith(std::vector<Summand> quarkTerms, HaarAverages& haar);

private:
  /// The average of the factor with c(gᵏ) times these traces.
  const Series& averageOfMatrices(Traces colourTraces, HaarAverages& haar);
  ColourAverages& averages_;
  /// The factor of G with c(gᵏ), expanded in traces: each term's column, and its series.
  std::vector<std::pair<std::size_t, Series>> matrices_;
  /// The factor with −1, or 1 with a photon.
  Series tracelessness_;
  std::map<Traces, Series> knownAverages_;
};

} // namespace opbasis::count
