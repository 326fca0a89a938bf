// Fierz identities are facts about single quarks, but the tables only say how bilinears transform.
// By the Skolem–Noether theorem they still fix the matrix S in ψ → Sψ, up to a factor that cancels
// between ψ and ψ̄. It is built here from the product tables alone.
#pragma once

#include "model/model.hpp"

namespace opbasis::count {

/// The matrix χ, χ² = 1, with which just the Blocks that the model's spurion charges anticommute:
/// one factor for each Algebra. Nothing, if the spurion is not of this kind.
std::optional<std::vector<PhasedValue>> findChirality(const Model& model);

class QuarkMatrix {
public:
  /// For an element that conjugates, this is the matrix of its square. `chirality` may be empty.
  QuarkMatrix(const Model& model, const Action& action, std::vector<PhasedValue> chirality,
              int mostPower);

  /// tr Sᵖ on the eigenspace χ = `side`, or on all of quark space if `side` is 0. `power` may be
  /// negative.
  Number trace(int power, int side) const;
  /// The sign that the element gives to χ.
  int signOfChirality() const { return sign_; }

private:
  int mostPower_;
  /// tr Sᵖ and tr Sᵖχ, from p = −mostPower on.
  std::vector<std::pair<Number, Number>> traces_;
  int sign_ = 1;
};

} // namespace opbasis::count
