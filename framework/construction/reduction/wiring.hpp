#pragma once

#include "reduction/monomial.hpp"

#include <functional>

namespace opbasis {

/// A monomial as colour matrices and the permutation that multiplies them.
struct Wiring {
  struct Matrix {
    /// One gluon atom, or the three atoms of a bilinear.
    Monomial atoms;
    int next = 0;
  };

  explicit Wiring(const Monomial& canonical);
  Monomial monomial() const;

  std::vector<Matrix> matrices;
  Monomial colourless;
};

/// For each choice of `size` lines, calls `begin()` and then `visit(rewired, sign)` for each
/// permutation of their ends. The signed sum vanishes if the lines carry fewer than `size` values.
void antisymmetrise(const std::vector<int>& lines, int size, const std::function<void()>& begin,
                    const std::function<void(const std::vector<int>&, int)>& visit);

} // namespace opbasis
