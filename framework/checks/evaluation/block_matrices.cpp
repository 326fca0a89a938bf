#include "evaluation/block_matrices.hpp"

namespace opbasis::evaluation {
namespace {

SuperMatrix kronecker(const SuperMatrix& a, const SuperMatrix& b) {
  const int n = a.rows() * b.rows();
  SuperMatrix product(n, n);
  const std::span<Residue> entries = product.partFor(0);
  for (int x = 0; x < a.rows() * a.rows(); ++x) {
    for (int y = 0; y < b.rows() * b.rows() && !a.part(0)[x].isZero(); ++y) {
      const int row = x / a.rows() * b.rows() + y / b.rows();
      const int column = x % a.rows() * b.rows() + y % b.rows();
      entries[row * n + column] = a.part(0)[x] * b.part(0)[y];
    }
  }
  return product;
}

} // namespace

SuperMatrix identity(int size) {
  SuperMatrix matrix(size, size);
  for (int k = 0; k < size; ++k) {
    matrix.partFor(0)[k * size + k] = 1;
  }
  return matrix;
}

SuperMatrix inverse(const SuperMatrix& matrix) {
  const int n = matrix.rows();
  SuperMatrix reduced = matrix;
  SuperMatrix result = identity(n);
  const std::span<Residue> a = reduced.partFor(0);
  const std::span<Residue> b = result.partFor(0);
  const auto addRow = [&](int to, int from, Residue factor) {
    for (int k = 0; k < n; ++k) {
      a[to * n + k] += factor * a[from * n + k];
      b[to * n + k] += factor * b[from * n + k];
    }
  };
  for (int pivot = 0; pivot < n; ++pivot) {
    for (int row = pivot + 1; row < n && a[pivot * n + pivot].isZero(); ++row) {
      addRow(pivot, row, 1);
    }
    if (a[pivot * n + pivot].isZero()) {
      throw std::runtime_error("the quark's equation of motion cannot be solved for D[0]");
    }
    addRow(pivot, pivot, a[pivot * n + pivot].inverse() - 1);
    for (int row = 0; row < n; ++row) {
      addRow(row, pivot, row == pivot ? 0 : -a[row * n + pivot]);
    }
  }
  return result;
}

Residue BlockMatrices::eigenvalue(Letter block, FlavourPair flavours, int copy) const {
  const bool difference = block.is(Symbol::MassDifference);
  const Letter letter = difference ? Letter(Symbol::Mass) : block;
  const Residue left = background_.blockEigenvalue(letter, flavours.first, copy);
  const Residue right = background_.blockEigenvalue(letter, flavours.second, copy);
  constexpr Residue half = Residue(2).inverse();
  return half * (difference ? left - right : left + right);
}

const SuperMatrix& BlockMatrices::product(Letters blocks, FlavourPair flavours) {
  const auto [entry, isNew] = known_.try_emplace({Term(blocks.begin(), blocks.end()), flavours});
  SuperMatrix& result = entry->second;
  if (!isNew) {
    return result;
  }
  const int copies = background_.copies(flavours.second);
  if (copies != background_.copies(flavours.first)) {
    throw std::runtime_error(
        "a bilinear of two flavour vectors of different sizes cannot be evaluated");
  }
  SuperMatrix diagonal = identity(copies);
  result = identity(1);
  for (const Symbol symbol : background_.model().alphabet.blockSymbols()) {
    const BlockKind kind = background_.model().alphabet.block(symbol).kind;
    SuperMatrix own = identity(background_.spaceSize(symbol));
    for (const Letter block : blocks) {
      if (block.is(symbol) && (kind == BlockKind::Algebra || kind == BlockKind::Ordered)) {
        own = own * background_.blockMatrix(block);
      } else if (block.is(symbol)) {
        for (int copy = 0; copy < copies; ++copy) {
          diagonal.partFor(0)[copy * copies + copy] *= eigenvalue(block, flavours, copy);
        }
      }
    }
    result = kronecker(result, own);
  }
  return result = kronecker(result, diagonal);
}

Residue BlockMatrices::massTrace(Letters blocks) const {
  const Model& model = background_.model();
  Residue trace;
  for (int f = 0; f < model.alphabet.flavourCount(); ++f) {
    const bool degenerate = model.masses == Masses::Degenerate;
    const int copies = degenerate ? 1 : background_.copies(f) + background_.spectatorCopies();
    for (int copy = 0; copy < copies; ++copy) {
      Residue product = degenerate                ? std::ssize(model.alphabet.flavours()[f].members)
                        : model.flavourIdentities ? model.flavourBlockSize()
                                                  : 1;
      for (const Letter block : blocks) {
        product *= background_.blockEigenvalue(block, f, copy);
      }
      trace += product;
    }
  }
  return trace;
}

} // namespace opbasis::evaluation
