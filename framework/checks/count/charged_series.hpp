// A series that also keeps track of the spurions' charges:
//
//     s(t, z) = Σ_q z^q s_q(t),        z^q = Πᵢ zᵢ^qᵢ,
//
// with one variable zᵢ for each spurion of the model. s_q(t) is the series of the things whose
// charge under spurion i is qᵢ. Charges add up in a product, without a modulus; that is taken only
// when the allowed parts are picked out.
#pragma once

#include "count/series.hpp"

#include <map>

namespace opbasis::count {

/// One for each spurion.
using Charges = std::vector<int>;

/// The number of variables is known only at run time, and Boost.Math's polynomial has just one.
class ChargedSeries {
public:
  ChargedSeries() = default;
  /// z^charges · series
  ChargedSeries(const Charges& charges, const Series& series) { add(charges, series); }

  bool isZero() const { return parts_.empty(); }
  /// The non-zero s_q, by q.
  const std::map<Charges, Series>& parts() const { return parts_; }

  ChargedSeries& operator+=(const ChargedSeries& other);
  ChargedSeries& operator*=(const ChargedSeries& other);
  friend ChargedSeries operator*(const ChargedSeries& a, const ChargedSeries& b);

  void multiplyByOnePlus(const ChargedSeries& s);
  void multiplyByOneMinus(const ChargedSeries& s);
  /// Multiplies by 1 + s + s² + …, for an s without a term t⁰.
  void divideByOneMinus(const ChargedSeries& s);

private:
  void add(const Charges& charges, const Series& series);

  std::map<Charges, Series> parts_;
};

} // namespace opbasis::count
