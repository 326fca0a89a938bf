// The fields of another background after a linear map of its quarks:
//
//     ψ′_f = Σ_g Q(f, g) ψ_g,     ψ̄′_f = Σ_g ψ̄_g A(g, f).
#pragma once

#include "evaluation/background.hpp"

namespace opbasis::evaluation {

struct QuarkMixing {
  /// Q and A, as matrices on the components of a quark. Those that are missing are zero.
  std::map<FlavourPair, SuperMatrix> onQuarks;
  std::map<FlavourPair, SuperMatrix> onAntiquarks;
  /// New values for some masses that are numbers.
  std::map<Letter, Residue> masses;
};

/// It refers to the original.
std::unique_ptr<Background> mixedBackground(const Background& original, QuarkMixing mixing);

/// Adds factor · matrix to one entry of Q or A.
void addTo(std::map<FlavourPair, SuperMatrix>& matrices, FlavourPair at, const SuperMatrix& matrix,
           Residue factor);

} // namespace opbasis::evaluation
