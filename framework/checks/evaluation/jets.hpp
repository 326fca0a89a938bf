#pragma once

#include "evaluation/block_matrices.hpp"

#include <absl/container/node_hash_map.h>

namespace opbasis::evaluation {

/// The Taylor coefficients at x = 0 of a background's covariant derivatives, straight from D = ∂ +
/// A.
///
/// On shell, the coefficients that the equations of motion determine are solved for, with the
/// quarks' currents acting back on the gauge fields, and only the others are the background's.
class Jets {
public:
  Jets(const Background& background, bool onShell)
      : background_(background), onShell_(onShell), blocks_(background) {}

  const Background& background() const { return background_; }
  BlockMatrices& blocks() { return blocks_; }

  /// ∂ᵅ of a word: its derivatives (D, Dl, D0, D0l), outermost first, and then Quark, Antiquark, F,
  /// DF, Fem or DFem.
  const SuperMatrix& of(Letters word, MultiIndex alpha);
  /// ∂ᵅ of the colour matrix whose trace with X is the bilinear with X for its chain.
  const SuperMatrix& ofBilinear(const Factor& bilinear, MultiIndex alpha);

private:
  /// One term c ∂λ Aν of a gauge field's equation of motion, at the highest order.
  struct Leading {
    int direction;
    MultiIndex derivatives;
    Residue coefficient;
  };

  SuperMatrix compute(Letters word, MultiIndex alpha);
  SuperMatrix zeroLike(Letter field) const;
  SuperMatrix connection(int mu, Letters inner, MultiIndex alpha);
  SuperMatrix commutatorInF(Letter field, MultiIndex alpha);
  SuperMatrix quarkEquation(Letters inner, MultiIndex alpha, SuperMatrix* timeDerivative = nullptr);
  SuperMatrix gaugeEquation(Letter field, MultiIndex alpha, std::vector<Leading>& leading);
  const SuperMatrix& potential(Field kind, int mu, MultiIndex alpha);
  SuperMatrix solveForQuark(Letter field, MultiIndex alpha);
  SuperMatrix solveForPotential(Field kind, int mu, MultiIndex alpha, MultiIndex rest);

  template <class Compute>
  const SuperMatrix& remembered(Letters key, MultiIndex alpha, Compute compute);

  const Background& background_;
  bool onShell_;
  BlockMatrices blocks_;
  absl::node_hash_map<std::pair<Term, std::uint32_t>, SuperMatrix> known_;
};

} // namespace opbasis::evaluation
