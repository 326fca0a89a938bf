// Several hadrons on one time slice, each with a momentum.
//
// A particle is a multiplet of operators N(I₃, r): an irrep of the cubic group with parity, or of
// its double cover, times one of isospin. With the unitary matrices D of that irrep, an element g
// acts as
//
//     N(I₃, r; p)  →  Σₛ N(I₃, s; gp) Dₛᵣ(g),
//
// and I₊ and I₋ have the phases of Condon and Shortley. Operators of half-integer spin anticommute.
#pragma once

#include <opbasis/number.hpp>

#include <array>

namespace opbasis {

/// In units of 2π/L.
using Momentum = std::array<int, 3>;

struct Particle {
  std::string name;
  /// At rest.
  std::string irrep;
  int twiceIsospin = 0;
  bool isFermion = false;

  friend bool operator==(const Particle&, const Particle&) = default;
};

struct HadronProblem {
  /// All different.
  std::vector<Particle> particles;
  /// For each hadron: which of those it is, and its momentum.
  std::vector<int> kinds;
  std::vector<Momentum> momenta;
  /// If absent, every isospin is listed.
  std::optional<int> twiceIsospin;
  /// If absent, the member with I₃ = I is.
  std::optional<int> twiceI3;
  /// If empty, every irrep of the little group is.
  std::string irrep;

  std::size_t size() const { return kinds.size(); }
  const Particle& particleAt(std::size_t hadron) const { return particles[kinds[hadron]]; }
  Momentum totalMomentum() const;
  bool hasHalfIntegerSpin() const;
  /// Twice each isospin that is listed, from the lowest up.
  std::vector<int> listedIsospins() const;
  /// Twice each isospin that the hadrons can have together, if none are identical.
  std::vector<int> possibleIsospins() const;
};

} // namespace opbasis
