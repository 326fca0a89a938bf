#include "flavour/chirality.hpp"

#include <opbasis/dirac.hpp>

namespace opbasis {
namespace {

bool anticommutesWithChargedValues(const Alphabet& alphabet, const SpurionTable& spurion,
                                   Letter chi) {
  const BlockTable& table = alphabet.block(chi.symbol);
  for (int a = 0; a < table.size(); ++a) {
    const int charge = spurion.charges[alphabet.number({chi.symbol, a})];
    const PhasedValue signedA{a, Phase::minusIf(charge == 1)};
    if (table.product({chi.value}, {a}) != table.product(signedA, {chi.value})) {
      return false;
    }
  }
  return true;
}

std::optional<PhasedValue> factorOfChirality(const Alphabet& alphabet, const SpurionTable& spurion,
                                             Symbol algebra) {
  const BlockTable& table = alphabet.block(algebra);
  for (int chi = 0; chi < table.size(); ++chi) {
    if (!anticommutesWithChargedValues(alphabet, spurion, {algebra, chi})) {
      continue;
    }
    const std::optional<PhasedValue> square = table.product({chi}, {chi});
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

Chirality usualChirality(const Alphabet& alphabet, bool forChiralGroup) {
  Chirality chirality;
  for (const Symbol algebra : alphabet.blockSymbols(BlockKind::Algebra)) {
    const bool isDirac = algebra == Symbol::Gamma ||
                         (forChiralGroup && alphabet.indexForm(algebra) == IndexForm::Dirac);
    chirality.factors.emplace_back(algebra,
                                   isDirac ? dirac::gamma5()[0] : alphabet.block(algebra).identity);
  }
  return chirality;
}

std::optional<Chirality> chiralityOf(const Alphabet& alphabet, const SpurionTable& spurion) {
  if (spurion.modulus != 2 || spurion.bilinearCharge != 1) {
    return std::nullopt;
  }
  Chirality chirality;
  for (const Symbol algebra : alphabet.blockSymbols(BlockKind::Algebra)) {
    const std::optional<PhasedValue> factor = factorOfChirality(alphabet, spurion, algebra);
    if (!factor) {
      return std::nullopt;
    }
    chirality.factors.emplace_back(algebra, factor->value);
    chirality.phase *= factor->phase;
  }
  return chirality;
}

} // namespace opbasis
