#include "count/fixed_flavours/chirality.hpp"

namespace opbasis::count {
namespace {

/// Whether χ A = (−1)^q A χ for each value A of the Algebra.
bool anticommutesWithChargedValues(const Model& model, Symbol algebra, int chi) {
  const BlockTable& table = model.alphabet.block(algebra);
  for (int a = 0; a < table.size(); ++a) {
    const int charge = model.spurions[0].charges[model.alphabet.number({algebra, a})];
    const PhasedValue signedA{a, Phase::minusIf(charge == 1)};
    if (table.product({chi}, {a}) != table.product(signedA, {chi})) {
      return false;
    }
  }
  return true;
}

std::optional<PhasedValue> findFactorOfChirality(const Model& model, Symbol algebra) {
  const BlockTable& table = model.alphabet.block(algebra);
  for (int chi = 0; chi < table.size(); ++chi) {
    if (!anticommutesWithChargedValues(model, algebra, chi)) {
      continue;
    }
    const PhasedValue square = table.product({chi}, {chi}).value();
    if (square == PhasedValue{table.identity}) {
      return PhasedValue{chi};
    }
    if (square == PhasedValue{table.identity, Phase::minus()}) {
      return PhasedValue{chi, Phase::i()};
    }
  }
  return std::nullopt;
}

} // namespace

std::optional<Chirality> findChirality(const Model& model) {
  if (model.spurions.size() != 1) {
    return std::nullopt;
  }
  const SpurionTable& spurion = model.spurions[0];
  if (spurion.modulus != 2 || spurion.bilinearCharge != 1 || !spurion.bindsTraces()) {
    return std::nullopt;
  }
  Chirality chirality;
  for (const Symbol algebra : model.alphabet.blockSymbols(BlockKind::Algebra)) {
    const std::optional<PhasedValue> factor = findFactorOfChirality(model, algebra);
    if (!factor) {
      return std::nullopt;
    }
    chirality.push_back(*factor);
  }
  return chirality;
}

} // namespace opbasis::count
