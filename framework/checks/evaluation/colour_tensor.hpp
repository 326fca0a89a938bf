// Sums over the adjoint colour index, with explicit matrices.
//
// Each Colour letter is a generator Tᵃ. Its value is a label, and the two letters of a term with
// the same label share their index a, which is summed over. Generators with tr TᵃTᵇ = −δᵃᵇ/2 hold
// square roots, but only their sum in pairs is needed. For any orthogonal basis tᵃ of the traceless
// matrices,
//
//     Σₐ Tᵃ ⊗ Tᵃ = Σₐ wₐ tᵃ ⊗ tᵃ,        wₐ = −1 / (2 tr tᵃtᵃ).
//
// So a factor is evaluated with tᵃ for each Colour, which makes it a tensor with an index for each.
// The product of two such tensors is
//
//     C[open] = Σ_summed (Π wₐ) A[indices of A] B[indices of B].
//
// A label that occurs twice, be it in A, in B or once in each, is summed over and brings one wₐ. A
// label that occurs once stays open. The entries are Grassmann numbers, so A stays left of B.
#pragma once

#include "evaluation/grassmann.hpp"

#include <map>

namespace opbasis::evaluation {

template <class Entry>
struct ColourTensor {
  /// The label of each index.
  std::vector<int> labels;
  /// One row. With n generators, the entry for the indices a₁ a₂ … is in the column whose digits in
  /// base n these are, with a₁ the highest.
  SuperMatrixOf<Entry> entries;
};

template <class Entry>
class ColourAlgebra {
public:
  using Tensor = ColourTensor<Entry>;

  explicit ColourAlgebra(int colours);

  /// Nc² − 1
  int size() const { return static_cast<int>(generators_.size()); }
  /// tᵃ
  const SuperMatrixOf<Entry>& generator(int a) const { return generators_[a]; }

  Tensor zeroTensor(std::vector<int> labels) const;
  /// C, with its open indices in the order in which A and B have them.
  Tensor contract(const Tensor& a, const Tensor& b);

private:
  /// One term of the formula for C, for one value of every label: where its entries are.
  struct TermOfProduct {
    int columnOfA = 0;
    int columnOfB = 0;
    int columnOfC = 0;
    /// Π wₐ
    Residue weight = 1;
  };

  void addGenerator(const SuperMatrix& generator, int traceOfSquare);
  int stride(const std::vector<int>& labels, int label) const;
  /// How two tensors with given labels are multiplied.
  struct Recipe {
    std::vector<int> open;
    std::vector<TermOfProduct> terms;
  };
  Recipe recipeFor(const std::vector<int>& a, const std::vector<int>& b) const;

  std::vector<SuperMatrixOf<Entry>> generators_;
  /// wₐ
  std::vector<Residue> weights_;
  std::map<std::vector<int>, std::map<std::vector<int>, Recipe>> recipes_;
};

} // namespace opbasis::evaluation
