// The sums in which an orbit is printed, found without writing out its terms.
//
// In a hypercubic model each permutation π of the axes belongs to a coset, which acts on a term T
// by exchanging its indices, times a phase ε(π). So the orbit sum is
//
//     Σ_π ε(π) π(T)  +  the same for the charge conjugate of T.
//
// If ε = 1, each half is one sum over distinct indices. If ε is the sign of π, it is a sum with the
// ε tensor. This gives what written_terms.hpp gives for the whole operator, ten times as fast.
#pragma once

#include "indexed/indexed_term.hpp"
#include "model/images.hpp"

namespace opbasis {

/// One for each thread. It refers to the model.
class OrbitSums {
public:
  explicit OrbitSums(const Model& model);

  /// writtenTerms of coefficient · orbitSum(term), in the plain style. Nothing, unless the model
  /// and the orbit are of the kind above.
  std::optional<std::vector<IndexedTerm>> of(const Term& term, const Number& coefficient);

private:
  /// A coset that does not conjugate.
  struct Permutation {
    std::size_t coset = 0;
    std::array<int, 4> axes{};
    bool isOdd = false;
    /// By letter: its phase beyond that of exchanging its indices. Nothing if more happens to it.
    std::vector<std::optional<Phase>> extraPhases;
  };

  /// The images of one term under the permutations.
  struct Half {
    TermImages images;
    std::vector<std::pair<Term, Phase>> terms = {};
    std::size_t least = 0;

    const Term& leastTerm() const { return terms[least].first; }
  };

  void addPermutation(std::size_t coset);
  std::optional<bool> needsEpsilon(const Term& term) const;
  void fill(Half& half, const Term& term, Phase phase) const;
  std::optional<IndexedTerm> sumOf(const Half& half, const Number& coefficient) const;
  std::optional<bool> actsBothWays(const Half& right, const Half& left) const;
  std::optional<std::vector<IndexedTerm>> sumsOfBothHalves(const Number& coefficient) const;

  const Model& model_;
  /// All 24, or none.
  std::vector<Permutation> permutations_;
  std::optional<std::size_t> conjugation_;
  std::array<Half, 2> halves_;
};

} // namespace opbasis
