#include "model/model.hpp"

#include <limits>

namespace opbasis {

bool Model::canHold(Symbol block, int antiquark, int quark) const {
  if (block == Symbol::MassDifference) {
    // With flavour groups, M can stand on either side of the matrix that changes the flavour.
    return massesDiffer(antiquark, quark) && !alphabet.hasFlavourGroups();
  }
  return block != Symbol::Mass || masses != Masses::None;
}

std::vector<Symbol> Model::tracedBlocks() const {
  std::vector<Symbol> symbols = alphabet.blockSymbols(BlockKind::Mass);
  std::erase_if(symbols, [&](Symbol s) {
    return s == Symbol::MassDifference || (s == Symbol::Mass && masses == Masses::None);
  });
  return symbols;
}

int Model::copies(int flavour) const {
  return static_cast<int>(alphabet.flavours()[flavour].members.size()) /
         alphabet.flavourBlockSize();
}

Model Model::withGenerators(std::vector<Generator> generators) const {
  Model other = *this;
  other.group = Group(alphabet, std::move(generators), std::numeric_limits<std::int64_t>::max());
  return other;
}

Pairing imageOfPairs(const Alphabet& alphabet, const Action& action, Pairing pairs) {
  for (auto& [antiquark, quark] : pairs) {
    antiquark = transform(alphabet, action, {Symbol::Antiquark, antiquark}).letter.value;
    quark = transform(alphabet, action, {Symbol::Quark, quark}).letter.value;
    if (action.conjugates()) {
      std::swap(antiquark, quark);
    }
  }
  std::sort(pairs.begin(), pairs.end());
  return pairs;
}

bool Problem::drops(const Term& term) const {
  const Letters derivatives = totalDerivatives(term);
  return std::any_of(derivatives.begin(), derivatives.end(),
                     [this](Letter l) { return dropsDerivative(l.value); });
}

const SpurionTable* Model::unbalancedSpurion(const Term& term) const {
  for (const SpurionTable& spurion : spurions) {
    int sum = 0;
    int quark = 0;
    for (auto letter = term.rbegin(); letter != term.rend(); ++letter) {
      sum += spurion.charges[alphabet.number(*letter)];
      if (letter->is(Symbol::Quark)) {
        quark = letter->value;
      } else if (letter->is(Symbol::Antiquark)) {
        const bool bound = spurion.binds[letter->value] && spurion.binds[quark];
        if (bound && sum % spurion.modulus != spurion.bilinearCharge) {
          return &spurion;
        }
      } else if (letter->is(Symbol::MassTrace) && sum % spurion.modulus != 0 &&
                 spurion.bindsTraces()) {
        return &spurion;
      }
      sum = letter->startsFactor() ? 0 : sum;
    }
  }
  return nullptr;
}

} // namespace opbasis
