#pragma once

#include <opbasis/block.hpp>

#include <string>
#include <vector>

namespace opbasis {

/// A spurionic symmetry, as a charge that each factor must balance: modulo `modulus`, the charges
/// in a bilinear add up to `bilinearCharge`, and those in a mass trace to zero. `D0` and `D0l`
/// carry the charge of the terms that they stand for.
class Spurion {
public:
  virtual ~Spurion() = default;

  virtual std::string name() const = 0;
  virtual int modulus() const { return 2; }
  virtual int bilinearCharge() const { return 0; }
  virtual int charge(const Block& block, const Value& value) const = 0;
};

/// One term of an operator, in the text notation.
struct TermText {
  /// For example `d[0]<Psi.Gamma[gw].Psi Psi.Gamma[id_].Psi>`.
  std::string text;
  /// Each factor's letters, for example {"Psi", "Gamma[gw]", "Psi"} or {"tr", "M"}.
  std::vector<std::vector<std::string>> factors;
};

/// An arbitrary condition, listed under `spurions` too. No count can follow it, so a basis that
/// uses one is not certified, and is always computed afresh. It is never called concurrently.
class Veto {
public:
  virtual ~Veto() = default;

  virtual std::string name() const = 0;
  /// An operator is dropped if any of its terms is forbidden.
  virtual bool forbids(const TermText& term) const = 0;
};

} // namespace opbasis
