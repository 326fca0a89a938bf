// The letters that a model with flavour groups has beyond the others, and their values.
//
//     MassMatrix  M of a vector group. A chiral group has M, whose rows are left-handed and whose
//                 columns are right-handed, and an independent M†. Its mass term is
//                 Ψ̄ (M P_R + M† P_L) Ψ.
//     Source      E[a,b], the matrix with a single 1, in row a and column b: Ψ̄ E[a,b] Ψ = ā b.
//     Lambda      λ, any traceless matrix in the flavours of one group.
//     Projector   P_L = (1 − χ)/2 or P_R = (1 + χ)/2.
//     MassTrace   can run over one multiplet, or over one flavour: tr_f M is the mass m_f.
#pragma once

#include "terms/alphabet.hpp"

namespace opbasis {

/// For a symbol whose values are Values::OfFlavourLetter, with this many named flavours.
constexpr int flavourLetterValues(Symbol symbol, int flavours) {
  switch (symbol) {
  case Symbol::Source:
    return flavours * flavours;
  case Symbol::MassMatrix:
    return 3;
  case Symbol::Projector:
    return 4;
  default:
    return 1;
  }
}

/// The mass matrix whose rows have this hand. Its columns have the opposite one.
constexpr Letter massMatrix(Hand ofRows) {
  return {Symbol::MassMatrix, static_cast<int>(ofRows) + 1};
}

constexpr Hand handOfRows(Letter mass) {
  return static_cast<Hand>(mass.value - 1);
}

constexpr Hand handOfColumns(Letter mass) {
  return opposite(handOfRows(mass));
}

/// In a canonical term a projector stands right of the Blocks. Charge conjugation writes a bilinear
/// backwards, which puts it on their left until the term is made canonical again.
constexpr Letter projectorOn(Hand hand, bool leftOfBlocks = false) {
  return {Symbol::Projector, (hand == Hand::Right ? 1 : 0) + (leftOfBlocks ? 2 : 0)};
}

constexpr Hand handOfProjector(Letter projector) {
  return projector.value % 2 == 1 ? Hand::Right : Hand::Left;
}

constexpr bool isLeftOfBlocks(Letter projector) {
  return projector.value >= 2;
}

/// The letter that opens a trace over this flavour or multiplet.
constexpr Letter traceOver(int flavour) {
  return {Symbol::MassTrace, flavour + 1};
}

/// Nothing for a trace over all flavours.
constexpr std::optional<int> rangeOfTrace(Letter opening) {
  return opening.value == 0 ? std::nullopt : std::optional(opening.value - 1);
}

struct MatrixEntry {
  int row = 0;
  int column = 0;
};

inline Letter sourceAt(const Alphabet& alphabet, MatrixEntry entry) {
  return {Symbol::Source, entry.row * alphabet.namedFlavourCount() + entry.column};
}

inline MatrixEntry entryOfSource(const Alphabet& alphabet, Letter source) {
  return {source.value / alphabet.namedFlavourCount(), source.value % alphabet.namedFlavourCount()};
}

/// Whether χ anticommutes with the product of these Blocks. Otherwise it commutes.
inline bool flipsHand(const Alphabet& alphabet, const Chirality& chirality,
                      std::span<const Letter> blocks) {
  bool flips = false;
  for (const Letter chi : chirality.factors) {
    const BlockTable& table = alphabet.block(chi.symbol);
    for (const Letter block : blocks) {
      if (block.is(chi.symbol) &&
          table.product({chi.value}, {block.value}) != table.product({block.value}, {chi.value})) {
        flips = !flips;
      }
    }
  }
  return flips;
}

inline bool flipsHand(const Alphabet& alphabet, std::span<const Letter> blocks) {
  return flipsHand(alphabet, alphabet.chirality(), blocks);
}

} // namespace opbasis
