#pragma once

#include "evaluation/jets.hpp"

namespace opbasis::evaluation {

/// Puts explicit fields into operators, with explicit generators for Colour and no rewriting.
class Evaluator {
public:
  explicit Evaluator(const Background& background, bool onShell = false);

  /// The coefficient of the product of all Grassmann generators in the operator at x = 0. Off shell
  /// it sees just the part of the operator with as many bilinears as the quarks have pairs.
  Residue operator()(const Operator& op);

private:
  /// One row, with an entry for each value of the Colour letters that `labels` lists.
  struct Tensor {
    std::vector<int> labels;
    SuperMatrix values;
  };

  void addProduct(std::span<const Factor> factors, MultiIndex alpha, const Tensor& before,
                  Residue weight, Residue& sum);
  const Tensor& factorValue(Letters letters, MultiIndex alpha);
  void addDerivative(const Factor& factor, MultiIndex alpha, Tensor& value);
  void addChain(Letters chain, MultiIndex alpha, const SuperMatrix& before, int index,
                SuperMatrix& values);
  Tensor contract(const Tensor& a, const Tensor& b) const;

  Jets jets_;
  bool onShell_;
  /// An orthogonal basis tᵃ of the traceless matrices. Tᵃ ⊗ Tᵃ is the sum of weightᵃ tᵃ ⊗ tᵃ.
  std::vector<SuperMatrix> generators_;
  std::vector<Residue> weights_;
  absl::node_hash_map<std::pair<Term, std::uint32_t>, Tensor> factors_;
};

} // namespace opbasis::evaluation
