#include "evaluation/background.hpp"

#include "evaluation/random_residue.hpp"

namespace opbasis::evaluation {
namespace {

class RandomBackground : public Background {
public:
  RandomBackground(const Model& model, int units, int quarkPairs, std::uint64_t seed,
                   MassValues masses)
      : Background(model, units, quarkPairs), seed_(seed), masses_(masses) {}

  SuperMatrix field(Field kind, int index, MultiIndex alpha) const override {
    if (kindOf(kind).statistics == Statistics::Fermi) {
      return spinor(kind, index, alpha);
    }
    return potential(kind, index, alpha);
  }

  SuperMatrix blockMatrix(Letter block) const override {
    const int n = spaceSize(block.symbol);
    SuperMatrix matrix(n, n);
    const std::span<Residue> entries = matrix.partFor(noGenerators);
    for (int row = 0; row < n; ++row) {
      for (int column = 0; column < n; ++column) {
        entries[row * n + column] = blockEntry(block, row, column);
      }
    }
    return matrix;
  }

  Residue blockEigenvalue(Letter block, int flavour, int copy) const override {
    const bool isOfMass = model().alphabet.isMassBlock(block);
    if (isOfMass && masses_ == MassValues::Zero) {
      return 0;
    }
    if (isOfMass && model().masses == Masses::Degenerate) {
      flavour = 0;
      copy = 0;
    }
    return random({nameOfEigenvalues, static_cast<int>(block.code()), flavour, copy, 0});
  }

private:
  // The name of a random number starts with one of these, or with the number of a Field.
  static constexpr int nameOfBlockMatrices = -1;
  static constexpr int nameOfEigenvalues = -2;

  /// Gives one part of a field random entries, and returns them.
  std::span<Residue> fill(SuperMatrix& matrix, GrassmannProduct product, Field kind, int index,
                          MultiIndex alpha) const {
    const std::span<Residue> entries = matrix.partFor(product);
    fillAtRandom(
        entries, seed_,
        {static_cast<int>(kind), index, static_cast<int>(alpha.bits()), static_cast<int>(product)});
    return entries;
  }

  /// A random matrix times one Grassmann generator from each pair.
  SuperMatrix spinor(Field kind, int flavour, MultiIndex alpha) const {
    SuperMatrix matrix = zeroField(kind, flavour);
    const int withinPair = kind == Field::Antiquark ? 0 : 1;
    for (int pair = 0; pair < quarkPairs(); ++pair) {
      const GrassmannProduct generator = 1U << (2 * pair + withinPair);
      fill(matrix, generator, kind, flavour, alpha);
    }
    return matrix;
  }

  /// A traceless matrix for a gluon, and a multiple of the identity for a photon.
  SuperMatrix potential(Field kind, int mu, MultiIndex alpha) const {
    SuperMatrix matrix = zeroField(kind, mu);
    const std::span<Residue> entries = fill(matrix, noGenerators, kind, mu, alpha);
    if (kindOf(kind).colour == Colour::Singlet) {
      return identity(colours()).times(entries[0]);
    }
    entries[0] -= matrix.traceOfPart(0);
    return matrix;
  }

  /// An Algebra has its own matrices, or else acts on itself. Other Blocks are random.
  Residue blockEntry(Letter block, int row, int column) const {
    const BlockTable& table = model().alphabet.block(block.symbol);
    if (table.kind != BlockKind::Algebra) {
      return random({nameOfBlockMatrices, static_cast<int>(block.code()), row, column, 0});
    }
    if (!table.matrices.empty()) {
      return Residue(table.matrices[block.value][row][column]);
    }
    const std::optional<PhasedValue> product = table.product({block.value}, {column});
    if (product && product->value == row) {
      return product->phase;
    }
    return 0;
  }

  Residue random(std::initializer_list<int> name) const { return randomResidue(seed_, name); }

  std::uint64_t seed_;
  MassValues masses_;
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
    // A spinor goes where its letter goes. The index of a potential turns like a derivative.
    const bool isSpinor = kindOf(kind).nature == Nature::Spinor;
    const PhasedLetter to = image({isSpinor ? kindOf(kind).symbol : Symbol::TotalD, index});
    const Field newKind = isSpinor ? to.letter.field() : kind;
    phase *= to.phase;
    if (action_.conjugates()) {
      // A bilinear written backwards has its spinors exchanged. The antiquark takes that sign.
      phase *= Phase::minusIf(kindOf(kind).signUnderC < 0 || kind == Field::Antiquark);
    }
    return conjugated(original_.field(newKind, to.letter.value, rotated).times(phase));
  }

  SuperMatrix blockMatrix(Letter block) const override {
    return conjugated(original_.blockMatrix(image(block).letter).times(image(block).phase));
  }

  Residue blockEigenvalue(Letter block, int flavour, int copy) const override {
    const PhasedLetter newBlock = image(block);
    const int newFlavour = image({Symbol::Quark, flavour}).letter.value;
    return original_.blockEigenvalue(newBlock.letter, newFlavour, copy) * newBlock.phase;
  }

private:
  PhasedLetter image(Letter letter) const { return transform(model().alphabet, action_, letter); }
  SuperMatrix conjugated(const SuperMatrix& matrix) const {
    return action_.conjugates() ? matrix.transposed() : matrix;
  }

  const Background& original_;
  const Action& action_;
};

/// An identity among Nc × Nc matrices takes more than Nc of them, and none has a lower dimension
/// than F.
int coloursOfBackground(const Model& model, int units) {
  if (model.colourIdentities) {
    return model.colours;
  }
  return std::max(model.colours, units / model.alphabet.units(Symbol::F));
}

} // namespace

Background::Background(const Model& model, int units, int quarkPairs)
    : model_(model), units_(units), quarkPairs_(quarkPairs),
      colours_(coloursOfBackground(model, units)),
      spectators_(model.flavourIdentities || model.masses == Masses::Degenerate ? 0 : units) {}

int Background::copies(int flavour) const {
  return model_.flavourIdentities ? model_.copies(flavour) : std::max(quarkPairs_, 1);
}

int Background::spaceSize(Symbol block) const {
  const BlockTable& table = model_.alphabet.block(block);
  if (table.kind == BlockKind::Algebra) {
    return table.matrices.empty() ? table.size() : static_cast<int>(table.matrices[0].size());
  }
  if (table.kind != BlockKind::Ordered) {
    return 1;
  }
  // No polynomial identity of n × n matrices has a degree below 2n.
  const int longestWord = (units_ - model_.alphabet.units(Symbol::Antiquark)) /
                          std::max(model_.alphabet.units(block), 1);
  return std::max(longestWord, 2) / 2 + 1;
}

int Background::quarkComponents(int flavour) const {
  int components = copies(flavour);
  for (const Symbol block : model_.alphabet.blockSymbols()) {
    components *= spaceSize(block);
  }
  return components;
}

SuperMatrix Background::zeroField(Field kind, int index) const {
  switch (kindOf(kind).colour) {
  case Colour::Triplet:
    return {quarkComponents(index), colours_};
  case Colour::Antitriplet:
    return {colours_, quarkComponents(index)};
  default:
    return {colours_, colours_};
  }
}

std::unique_ptr<Background> randomBackground(const Model& model, int units, int quarkPairs,
                                             std::uint64_t seed, MassValues masses) {
  return std::make_unique<RandomBackground>(model, units, quarkPairs, seed, masses);
}

bool isProportionalToMasses(const Alphabet& alphabet, const Operator& op) {
  return std::all_of(op.begin(), op.end(), [&](const auto& entry) {
    return std::ranges::any_of(entry.first,
                               [&](Letter letter) { return alphabet.isMassBlock(letter); });
  });
}

std::unique_ptr<Background> transformedBackground(const Background& original,
                                                  const Action& action) {
  return std::make_unique<TransformedBackground>(original, action);
}

} // namespace opbasis::evaluation
