#include "evaluation/background.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace opbasis::evaluation {
namespace {

class RandomBackground : public Background {
public:
  RandomBackground(const Model& model, int units, int quarkPairs, std::uint64_t seed)
      : Background(model, units, quarkPairs), seed_(seed) {}

  SuperMatrix field(Field kind, int index, MultiIndex alpha) const override {
    const int n = colours();
    const auto fill = [&](SuperMatrix& matrix, unsigned product) {
      const std::span<Residue> entries = matrix.partFor(product);
      for (int k = 0; k < std::ssize(entries); ++k) {
        entries[k] = random({static_cast<int>(kind), index, static_cast<int>(alpha.bits()),
                             static_cast<int>(product), k});
      }
      return entries;
    };
    if (kind == Field::Quark || kind == Field::Antiquark) {
      const bool anti = kind == Field::Antiquark;
      SuperMatrix quark =
          anti ? SuperMatrix(n, quarkComponents(index)) : SuperMatrix(quarkComponents(index), n);
      for (int pair = 0; pair < quarkPairs(); ++pair) {
        fill(quark, 1U << (2 * pair + (anti ? 0 : 1)));
      }
      return quark;
    }
    SuperMatrix potential(n, n);
    const std::span<Residue> entries = fill(potential, 0);
    if (kind == Field::Gluon) {
      entries[0] = 0;
      for (int k = 1; k < n; ++k) {
        entries[0] -= entries[k * n + k];
      }
    } else {
      for (int k = 1; k < n * n; ++k) {
        entries[k] = k % (n + 1) == 0 ? entries[0] : 0;
      }
    }
    return potential;
  }

  /// An Algebra without matrices acts on itself. Other Blocks are random.
  SuperMatrix blockMatrix(Letter block) const override {
    const BlockTable& table = model().alphabet.block(block.symbol);
    const int n = spaceSize(block.symbol);
    SuperMatrix matrix(n, n);
    const std::span<Residue> entries = matrix.partFor(0);
    for (int row = 0; row < n; ++row) {
      for (int column = 0; column < n; ++column) {
        Residue& entry = entries[row * n + column];
        if (table.kind != BlockKind::Algebra) {
          entry = random({-1, static_cast<int>(block.code()), row, column, 0});
        } else if (!table.matrices.empty()) {
          entry = Residue(table.matrices[block.value][row][column]);
        } else if (const auto product = table.product({block.value}, {column});
                   product && product->value == row) {
          entry = product->phase;
        }
      }
    }
    return matrix;
  }

  Residue blockEigenvalue(Letter block, int flavour, int copy) const override {
    const bool degenerate = model().masses == Masses::Degenerate &&
                            model().alphabet.block(block.symbol).kind == BlockKind::Mass;
    return random(
        {-2, static_cast<int>(block.code()), degenerate ? 0 : flavour, degenerate ? 0 : copy, 0});
  }

private:
  /// Each number is a hash of what it is, so it does not matter which are asked for, or when.
  Residue random(std::array<int, 5> name) const {
    return Residue::reduce(XXH3_64bits_withSeed(name.data(), sizeof name, seed_));
  }

  std::uint64_t seed_;
};

/// Charge conjugation transposes everything: A → −Aᵀ, ψ → ψ̄ᵀ, ψ̄ → −ψᵀ.
class TransformedBackground : public Background {
public:
  TransformedBackground(const Background& original, const Action& action)
      : Background(original), original_(original), action_(action) {}

  SuperMatrix field(Field kind, int index, MultiIndex alpha) const override {
    MultiIndex rotated;
    Phase phase;
    for (int mu = 0; mu < 4; ++mu) {
      const PhasedLetter direction = image({Symbol::TotalD, mu});
      rotated = rotated + MultiIndex::unit(direction.letter.value, alpha[mu]);
      phase *= Phase::powerOfI(direction.phase.exponent() * alpha[mu]);
    }
    const bool isPotential = kind == Field::Gluon || kind == Field::Photon;
    const PhasedLetter to = image({isPotential            ? Symbol::TotalD
                                   : kind == Field::Quark ? Symbol::Quark
                                                          : Symbol::Antiquark,
                                   index});
    const Field source = isPotential                   ? kind
                         : to.letter.is(Symbol::Quark) ? Field::Quark
                                                       : Field::Antiquark;
    phase *= to.phase * Phase::minusIf(action_.conjugates() && kind != Field::Quark);
    return conjugated(original_.field(source, to.letter.value, rotated).times(phase));
  }

  SuperMatrix blockMatrix(Letter block) const override {
    return conjugated(original_.blockMatrix(image(block).letter).times(image(block).phase));
  }

  Residue blockEigenvalue(Letter block, int flavour, int copy) const override {
    return original_.blockEigenvalue(image(block).letter,
                                     image({Symbol::Quark, flavour}).letter.value, copy) *
           image(block).phase;
  }

private:
  PhasedLetter image(Letter letter) const { return transform(model().alphabet, action_, letter); }
  SuperMatrix conjugated(const SuperMatrix& matrix) const {
    return action_.conjugates() ? matrix.transposed() : matrix;
  }

  const Background& original_;
  const Action& action_;
};

} // namespace

Background::Background(const Model& model, int units, int quarkPairs)
    : model_(model), units_(units), quarkPairs_(quarkPairs),
      colours_(model.colourIdentities
                   ? model.colours
                   : std::max(model.colours, units / model.alphabet.units(Symbol::F))),
      spectators_(model.flavourIdentities || model.masses == Masses::Degenerate ? 0 : units) {}

int Background::copies(int flavour) const {
  return model_.flavourIdentities ? model_.copies(flavour) : std::max(quarkPairs_, 1);
}

int Background::spaceSize(Symbol block) const {
  const BlockTable& table = model_.alphabet.block(block);
  if (table.kind == BlockKind::Algebra) {
    return table.matrices.empty() ? table.size() : static_cast<int>(table.matrices[0].size());
  }
  // No polynomial identity of n × n matrices has a degree below 2n.
  const int longestWord = (units_ - model_.alphabet.units(Symbol::Antiquark)) /
                          std::max(model_.alphabet.units(block), 1);
  return table.kind == BlockKind::Ordered ? std::max(longestWord, 2) / 2 + 1 : 1;
}

int Background::quarkComponents(int flavour) const {
  int components = copies(flavour);
  for (const Symbol block : model_.alphabet.blockSymbols()) {
    components *= spaceSize(block);
  }
  return components;
}

std::unique_ptr<Background> randomBackground(const Model& model, int units, int quarkPairs,
                                             std::uint64_t seed) {
  return std::make_unique<RandomBackground>(model, units, quarkPairs, seed);
}

std::unique_ptr<Background> transformedBackground(const Background& original,
                                                  const Action& action) {
  return std::make_unique<TransformedBackground>(original, action);
}

} // namespace opbasis::evaluation
