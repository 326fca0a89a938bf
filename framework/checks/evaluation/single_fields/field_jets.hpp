// The Taylor coefficients at x = 0 of single fields and of their covariant derivatives:
//
//     Dμψ = ∂μψ + Aμψ,        Dμψ̄ = ∂μψ̄ − ψ̄Aμ,        DμX = ∂μX + [Aμ, X],
//     Fμν = ∂μAν − ∂νAμ + [Aμ, Aν],
//
// and the equations of motion of fields/theory.hpp, where
//
//     (Tᵃ)ᵢⱼ ψ̄γμTᵃψ = −½ ψ̄ⱼγμψᵢ + δᵢⱼ ψ̄γμψ / 2N.
//
// On shell, the same coefficients are solved for as in evaluation/jets.hpp.
#pragma once

#include "evaluation/single_fields/field_background.hpp"

#include <absl/container/node_hash_map.h>

namespace opbasis::evaluation {

/// One component of a species, with covariant derivatives. A spinor has all its components.
struct FieldWord {
  int species = 0;
  int component = 0;
  DerivativeChain derivatives = {};

  friend auto operator<=>(const FieldWord&, const FieldWord&) = default;
};

/// It refers to the background.
class FieldJets {
public:
  FieldJets(const FieldBackground& background, bool onShell)
      : background_(background), theory_(background.theory()), onShell_(onShell) {}

  /// ∂ᵅ of a word.
  const SuperMatrix& of(const FieldWord& word, MultiIndex alpha);

private:
  SuperMatrix compute(const FieldWord& word, MultiIndex alpha);
  /// What Dμ has beyond ∂μ.
  SuperMatrix connection(int mu, const FieldWord& inner, MultiIndex alpha);

  /// With γμ on the side on which a spinor's equation has it.
  SuperMatrix withGamma(int species, const SuperMatrix& spinor, int mu) const;
  /// The equation of a spinor, but for its term γ0 ∂0.
  SuperMatrix restOfSpinorEquation(int species, MultiIndex alpha);

  const SuperMatrix& potential(int mu, MultiIndex alpha);
  /// [Aμ, Aν]
  SuperMatrix commutator(int mu, int nu, MultiIndex alpha);
  SuperMatrix current(int mu, MultiIndex alpha);
  /// The gluon's equation, but for its term ∂λ∂λ Aμ. λ is 1 for μ = 0, and 0 otherwise.
  SuperMatrix restOfGluonEquation(int mu, MultiIndex alpha);

  const FieldBackground& background_;
  const FieldTheory& theory_;
  bool onShell_;
  absl::node_hash_map<std::tuple<int, int, std::uint32_t, std::uint32_t>, SuperMatrix> words_;
  absl::node_hash_map<std::pair<int, std::uint32_t>, SuperMatrix> potentials_;
};

} // namespace opbasis::evaluation
