#pragma once

#include <string>
#include <vector>

namespace opbasis {

/// A continuous symmetry of the quarks, for `continuous: [NAME]`. The masses must respect it; one
/// that they break belongs under `flavour_symmetry`. A basis that uses it is exact, but no count
/// certifies it.
class ContinuousSymmetry {
public:
  virtual ~ContinuousSymmetry() = default;

  virtual std::string name() const = 0;

  /// Each generator X of δψ = Xψ, as the bilinear ψ̄Xψ in the text notation: "Psi.SU2[t3].Psi". It
  /// may hold Algebra Blocks, and its Dirac matrix is 1 or γ5. The host adds the adjoints, and the
  /// images under the finite symmetries. `flavours` has the model's flavour vectors and separate
  /// flavours.
  virtual std::vector<std::string> generators(const std::vector<std::string>& flavours) const = 0;
};

} // namespace opbasis
