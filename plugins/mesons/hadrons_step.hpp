#pragma once

#include <opbasis/plugin.hpp>

/// Products of mesons and baryons in the irreps of their little group and of isospin.
///
///     hadrons: {particles: [N, pi], momenta: [[0, 0, 1], [0, 0, -1]], isospin: 3/2}
///
/// Each operator has the quarks of the member with the largest I₃, and so destroys that particle.
class Hadrons : public opbasis::HadronStep {
public:
  std::string name() const override { return "hadrons"; }

  std::vector<opbasis::Hadron> particles() const override {
    const opbasis::Rational half(1, 2);
    return {{{"pi", "π", "pion"}, "d̄ γ5 u", "A1-", 1},
            {{"K", "kaon"}, "s̄ γ5 u", "A1-", half},
            {{"Kbar"}, "d̄ γ5 s", "A1-", half},
            {{"eta", "η"}, "ū γ5 u + d̄ γ5 d − 2 s̄ γ5 s", "A1-", 0},
            {{"sigma", "σ"}, "ū u + d̄ d", "A1+", 0},
            {{"rho", "ρ"}, "d̄ γk u", "T1-", 1},
            {{"omega", "ω"}, "ū γk u + d̄ γk d", "T1-", 0},
            {{"Kstar", "K*"}, "s̄ γk u", "T1-", half},
            {{"D"}, "d̄ γ5 c", "A1-", half},
            {{"Dstar", "D*"}, "d̄ γk c", "T1-", half},
            {{"B"}, "d̄ γ5 b", "A1-", half},
            {{"Bstar", "B*"}, "d̄ γk b", "T1-", half},
            {{"N", "nucleon"}, "εabc (uᵀ Cγ5 d) u", "G1+", half},
            {{"Delta", "Δ"}, "εabc (uᵀ Cγk u) u", "H+", half * 3},
            {{"Lambda", "Λ"}, "εabc (uᵀ Cγ5 d) s", "G1+", 0},
            {{"Sigma", "Σ"}, "εabc (uᵀ Cγ5 s) u", "G1+", 1},
            {{"Xi", "Ξ"}, "εabc (sᵀ Cγ5 u) s", "G1+", half},
            {{"Omega", "Ω"}, "εabc (sᵀ Cγk s) s", "H+", 0}};
  }
};
