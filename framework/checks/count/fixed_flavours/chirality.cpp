#include "count/fixed_flavours/chirality.hpp"

#include "flavour/chirality.hpp"

namespace opbasis::count {

std::optional<Chirality> findChirality(const Model& model) {
  if (model.alphabet.hasFlavourGroups()) {
    return model.alphabet.chirality();
  }
  if (model.spurions.size() != 1 || !model.spurions[0].bindsTraces()) {
    return std::nullopt;
  }
  return chiralityOf(model.alphabet, model.spurions[0]);
}

} // namespace opbasis::count
