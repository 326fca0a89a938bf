// Partial derivatives of covariant derivatives of one field, at x = 0 in the gauge x·A = 0. They
// follow from those of A (potential.hpp), by the product rule for D = ∂ + A + iqa and
// F = f + [A, A].
//
// For one loop, each field can be a background with a fluctuation on top: A + a, ψ + q and ψ̄ + q̄.
// Only the background is then in that gauge, and the ∂ᵝa are variables of their own.
#pragma once

#include "reduction/monomial.hpp"

#include <absl/container/node_hash_map.h>

#include <span>

namespace opbasis {

/// A sum of ordered products of atoms.
template <class Scalar>
struct Polynomial {
  struct Summand {
    std::uint32_t end;
    Scalar coefficient;
  };

  std::span<const Atom> product(std::size_t k) const {
    return {atoms.data() + (k == 0 ? 0 : summands[k - 1].end), atoms.data() + summands[k].end};
  }

  std::vector<Atom> atoms;
  std::vector<Summand> summands;
};

enum class Fluctuations : std::uint8_t { None, UpToSecondOrder };

/// One thread's memory of these expansions.
template <class Scalar>
class TaylorExpansions {
public:
  /// Products with more than `spareStrengths` atoms beside that of the field itself are dropped.
  TaylorExpansions(const Model& model, FieldExpressions& fields,
                   Fluctuations fluctuations = Fluctuations::None,
                   int spareStrengths = Truncation::unlimited);

  /// ∂ᵅ of an expression. The result stays valid until `trim`.
  const Polynomial<Scalar>& of(std::uint32_t expression, MultiIndex alpha);

  /// ∂ᵝAμ of the gluon.
  Polynomial<Scalar> potential(int mu, MultiIndex beta) const;
  /// ∂ᵝF of the gluon in a plane. It stays valid until `trim`.
  const Polynomial<Scalar>& strength(int plane, MultiIndex beta) {
    return of(strengths_[plane], beta);
  }

  /// Forgets everything, if the memory has grown large.
  void trim();

private:
  class Sum;
  void addBare(Sum& sum, Field kind, int value, MultiIndex alpha) const;
  void addBareFluctuation(Sum& sum, Field kind, int value, MultiIndex alpha) const;
  void addStep(Sum& sum, const FieldExpression& field, const FieldExpression::Step& step,
               MultiIndex alpha);
  template <class Visit>
  void forEachInWholePotential(Field gauge, int mu, MultiIndex beta, Visit visit) const;

  const FieldExpressions& fields_;
  bool fluctuates_;
  std::size_t mostAtoms_;
  /// The expression of the bare field strength in each plane.
  std::array<std::uint32_t, planes.size()> strengths_{};
  std::vector<Scalar> iTimesCharge_;
  absl::node_hash_map<std::uint64_t, Polynomial<Scalar>> known_;
  std::size_t atoms_ = 0;
};

} // namespace opbasis
