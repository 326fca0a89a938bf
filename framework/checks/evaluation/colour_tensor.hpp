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

namespace opbasis::evaluation {

struct ColourTensor {
  /// The label of each index.
  std::vector<int> labels;
  /// One row. With n generators, the entry for the indices a₁ a₂ … is in the column whose digits in
  /// base n these are, with a₁ the highest.
  SuperMatrix entries;
};

class ColourAlgebra {
public:
  explicit ColourAlgebra(int colours);

  /// Nc² − 1
  int size() const { return static_cast<int>(generators_.size()); }
  /// tᵃ
  const SuperMatrix& generator(int a) const { return generators_[a]; }

  ColourTensor zeroTensor(std::vector<int> labels) const;
  /// C, with its open indices in the order in which A and B have them.
  ColourTensor contract(const ColourTensor& a, const ColourTensor& b) const;

private:
  /// One term of the formula for C, for one value of every label: where its entries are.
  struct TermOfProduct {
    int columnOfA = 0;
    int columnOfB = 0;
    int columnOfC = 0;
    /// Π wₐ
    Residue weight = 1;
  };

  void addGenerator(SuperMatrix generator, int traceOfSquare);
  int stride(const std::vector<int>& labels, int label) const;
  std::vector<TermOfProduct> termsOfProduct(const ColourTensor& a, const ColourTensor& b,
                                            const ColourTensor& c) const;

  std::vector<SuperMatrix> generators_;
  /// wₐ
  std::vector<Residue> weights_;
};

} // namespace opbasis::evaluation
