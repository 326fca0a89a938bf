// The Taylor coefficients at x = 0 of a background's fields and their covariant derivatives.
//
// With the photon's potential a, the quark's electric charge q, and ∂ᵅ of each product from the
// product rule, they are
//
//     Dμψ = ∂μψ + (Aμ + iq aμ) ψ,        Fμν = ∂μAν − ∂νAμ + [Aμ, Aν],
//     ψ̄D←μ = ∂μψ̄ − ψ̄ (Aμ + iq aμ),       DμX = ∂μX + [Aμ, X]    for X in the adjoint,
//
// and the same without commutators for the photon. D0, D0l, DF and DFem are the model's equations
// of motion, with these put in. Colour is the second index of a quark's matrix and the first of an
// antiquark's, so Aψ is stored as ψAᵀ, and ψ̄A as Aᵀψ̄.
//
// On shell, the coefficients that the equations of motion determine are solved for, with the
// quarks' currents acting back on the gauge fields, and only the others are the background's:
//
//     D0 and D0l     fix every coefficient of a spinor that has a ∂0,
//     DF[k], k > 0   fixes those of Ak that have ∂0∂0,
//     DF[0]          fixes those of A0 that have ∂1∂1 and no ∂0.
//
// The last is Gauss's law at x0 = 0. That it then holds at all times is not put in.
#pragma once

#include "evaluation/samples.hpp"

#include <absl/container/inlined_vector.h>
#include <absl/container/node_hash_map.h>

namespace opbasis::evaluation {

/// What ∂ᵅ of some letters is remembered by.
struct WordAndOrder {
  WordAndOrder(Letters word, MultiIndex alpha) : codes{alpha.bits()} {
    for (const Letter letter : word) {
      codes.push_back(letter.code());
    }
  }

  friend bool operator==(const WordAndOrder&, const WordAndOrder&) = default;
  template <class Hash>
  friend Hash AbslHashValue(Hash hash, const WordAndOrder& key) {
    return Hash::combine(std::move(hash), key.codes);
  }

  absl::InlinedVector<std::uint32_t, 15> codes;
};

/// Only a single sample can be put on shell.
template <class Entry>
class Jets {
public:
  using Matrix = SuperMatrixOf<Entry>;

  Jets(const std::vector<const Background*>& backgrounds, bool onShell)
      : samples_(backgrounds), background_(samples_.first()), onShell_(onShell),
        quarkAction_(background_.model().eom.quarkAction()) {}

  const Background& background() const { return background_; }
  Samples<Entry>& samples() { return samples_; }

  /// ∂ᵅ of a word: its derivatives (D, Dl, D0, D0l), outermost first, and then Quark, Antiquark, F,
  /// DF, Fem or DFem.
  const Matrix& of(Letters word, MultiIndex alpha);
  /// ∂ᵅ of the colour matrix whose trace with X is the bilinear with X for its chain.
  const Matrix& ofBilinear(const Factor& bilinear, MultiIndex alpha);

private:
  /// One term c ∂λ Aν of a gauge field's equation of motion, at the highest order.
  struct Leading {
    int direction;
    MultiIndex derivatives;
    Residue coefficient;
  };

  Matrix compute(Letters word, MultiIndex alpha);
  const Matrix& ofQuarkWithBlocks(const Factor& bilinear, MultiIndex alpha);
  Matrix zeroLike(Letter field) const;
  Matrix connection(int mu, Letters inner, MultiIndex alpha);
  Matrix connectionOnSpinor(int mu, Letters inner, MultiIndex alpha);

  Matrix spinor(Letter field, MultiIndex alpha);
  Matrix quarkEquation(Letters inner, MultiIndex alpha, Matrix* timeDerivative = nullptr);
  Matrix solveForSpinor(Letter field, MultiIndex alpha);

  const Matrix& potential(Field kind, int mu, MultiIndex alpha);
  Matrix fieldStrength(Letter field, MultiIndex alpha);
  Matrix commutatorInF(Letter field, MultiIndex alpha);
  Matrix gaugeEquation(Letter field, MultiIndex alpha, std::vector<Leading>& leading);
  Matrix solveForPotential(Field kind, int mu, MultiIndex alpha, MultiIndex rest);

  template <class Compute>
  const Matrix& remembered(Letters key, MultiIndex alpha, Compute compute);

  Samples<Entry> samples_;
  /// For what all samples have in common.
  const Background& background_;
  bool onShell_;
  /// The sum of ψ̄ D0 ψ over all flavours.
  Operator quarkAction_;
  absl::node_hash_map<WordAndOrder, Matrix> known_;
};

} // namespace opbasis::evaluation
