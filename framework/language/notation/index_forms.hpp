#pragma once

// The value of a letter as its separate indices, in the form that Alphabet::indexForm gives it.

#include "terms/alphabet.hpp"

namespace opbasis {

/// How many directions a Tensor takes.
int tensorRank(const Alphabet& alphabet, Symbol symbol);

/// A letter's value, as its indices and whether it holds γ5.
struct Components {
  std::vector<int> indices;
  bool five = false;
};

Components componentsOf(const Alphabet& alphabet, Letter letter);

/// The value with these components, in any order. Nothing if it vanishes.
std::optional<PhasedValue> valueOf(const Alphabet& alphabet, Symbol symbol, IndexForm form,
                                   const Components& components);

/// ε, which is +1 for ascending indices.
int permutationSign(const std::vector<int>& indices);

} // namespace opbasis
