// Checks of the rows of several hadrons, from their values on random fields.
//
// Each operator N(I₃, r; p) of a boson gets a random number. That of a fermion gets Σₐ θₐ vₐ, with
// as many Grassmann generators as there are fermions, so their product is a determinant.
//
//   - Symmetry. On the fields that a generator makes of these, the rows mix by their irrep's
//     matrix.
//   - Isospin. Each row has the stated I₃, and I₋I₊ = I(I + 1) − I₃(I₃ + 1) on it.
//   - Particles. The quark operators of each particle mix by its matrices.
//   - Independence and count, as for a basis.
#pragma once

#include "fields/field_term.hpp"
#include "hadrons/hadron_operator.hpp"
#include "hadrons/hadron_symmetry.hpp"

#include <opbasis/check.hpp>

namespace opbasis {

/// All matrices are one for each generator of the little group.
struct ExplicitHadrons {
  struct Multiplet {
    std::string irrep;
    int twiceIsospin = 0;
    std::vector<BlockMatrix> matrices;
    /// Positions among the operators.
    std::vector<std::size_t> rows;
  };
  struct Quarks {
    std::vector<BlockMatrix> matrices;
    /// The rows for one I₃, then those for the next.
    std::vector<FieldOperator> operators;
  };

  std::vector<HadronOperator> operators;
  std::vector<Multiplet> multiplets;
  std::vector<Quarks> particles;
  /// What findings call the first operator.
  std::size_t firstNumber = 0;
};

/// The model is that of hadron_symmetry.hpp, and the theory is its own.
std::vector<Check> verifyHadrons(const Model& model, const FieldTheory& theory,
                                 const HadronProblem& problem, const ExplicitHadrons& hadrons,
                                 std::uint64_t seed);

} // namespace opbasis
