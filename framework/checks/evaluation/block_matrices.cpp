#include "evaluation/block_matrices.hpp"

namespace opbasis::evaluation {
namespace {

/// a ⊗ b, for square matrices without Grassmann generators.
SuperMatrix kronecker(const SuperMatrix& a, const SuperMatrix& b) {
  const int sizeOfA = a.rows();
  const int sizeOfB = b.rows();
  const int size = sizeOfA * sizeOfB;
  SuperMatrix product(size, size);
  const std::span<Residue> entries = product.partFor(noGenerators);
  for (int rowOfA = 0; rowOfA < sizeOfA; ++rowOfA) {
    for (int columnOfA = 0; columnOfA < sizeOfA; ++columnOfA) {
      const Residue entryOfA = a.part(0)[rowOfA * sizeOfA + columnOfA];
      if (entryOfA.isZero()) {
        continue;
      }
      for (int rowOfB = 0; rowOfB < sizeOfB; ++rowOfB) {
        for (int columnOfB = 0; columnOfB < sizeOfB; ++columnOfB) {
          const int row = rowOfA * sizeOfB + rowOfB;
          const int column = columnOfA * sizeOfB + columnOfB;
          entries[row * size + column] = entryOfA * b.part(0)[rowOfB * sizeOfB + columnOfB];
        }
      }
    }
  }
  return product;
}

bool hasOwnSpace(const Alphabet& alphabet, Symbol block) {
  const BlockKind kind = alphabet.block(block).kind;
  return kind == BlockKind::Algebra || kind == BlockKind::Ordered;
}

/// How many of the quarks in a mass trace have the mass of one copy of this flavour.
std::int64_t quarksPerCopy(const Model& model, int flavour) {
  if (model.masses == Masses::Degenerate) {
    return std::ssize(model.alphabet.flavours()[flavour].members); // One copy stands for all.
  }
  return model.flavourIdentities ? model.alphabet.flavourBlockSize() : 1;
}

} // namespace

const SuperMatrix& BlockMatrices::product(Letters blocks, FlavourPair flavours) {
  const auto [entry, isNew] = known_.try_emplace({Term(blocks.begin(), blocks.end()), flavours});
  SuperMatrix& result = entry->second;
  if (!isNew) {
    return result;
  }
  const Alphabet& alphabet = background_.model().alphabet;
  result = identity(1);
  for (const Symbol symbol : alphabet.blockSymbols()) {
    if (hasOwnSpace(alphabet, symbol)) {
      result = kronecker(result, productInOwnSpace(blocks, symbol));
    }
  }
  result = kronecker(result, productOnCopies(blocks, flavours));
  return result;
}

SuperMatrix BlockMatrices::productInOwnSpace(Letters blocks, Symbol symbol) const {
  SuperMatrix product = identity(background_.spaceSize(symbol));
  for (const Letter block : blocks) {
    if (block.is(symbol)) {
      product = product * background_.blockMatrix(block);
    }
  }
  return product;
}

SuperMatrix BlockMatrices::productOnCopies(Letters blocks, FlavourPair flavours) const {
  const int copies = background_.copies(flavours.second);
  if (copies != background_.copies(flavours.first)) {
    throw std::runtime_error(
        "a bilinear of two flavour vectors of different sizes cannot be evaluated");
  }
  SuperMatrix product = identity(copies);
  const std::span<Residue> entries = product.partFor(noGenerators);
  for (const Letter block : blocks) {
    if (hasOwnSpace(background_.model().alphabet, block.symbol)) {
      continue;
    }
    for (int copy = 0; copy < copies; ++copy) {
      entries[copy * copies + copy] *= eigenvalue(block, flavours, copy);
    }
  }
  return product;
}

Residue BlockMatrices::eigenvalue(Letter block, FlavourPair flavours, int copy) const {
  const bool isDifference = block.is(Symbol::MassDifference);
  const Letter letter = isDifference ? Letter(Symbol::Mass) : block;
  const Residue onAntiquark = background_.blockEigenvalue(letter, flavours.first, copy);
  const Residue onQuark = background_.blockEigenvalue(letter, flavours.second, copy);
  constexpr Residue half = Residue(2).inverse();
  return half * (isDifference ? onAntiquark - onQuark : onAntiquark + onQuark);
}

Residue BlockMatrices::massTrace(Letters blocks) const {
  const Model& model = background_.model();
  const bool degenerate = model.masses == Masses::Degenerate;
  Residue trace;
  for (int flavour = 0; flavour < model.alphabet.flavourCount(); ++flavour) {
    const int copies = degenerate ? 1 : background_.copies(flavour) + background_.spectatorCopies();
    for (int copy = 0; copy < copies; ++copy) {
      Residue product = quarksPerCopy(model, flavour);
      for (const Letter block : blocks) {
        product *= background_.blockEigenvalue(block, flavour, copy);
      }
      trace += product;
    }
  }
  return trace;
}

} // namespace opbasis::evaluation
