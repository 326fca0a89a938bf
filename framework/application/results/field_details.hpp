// What a result has beyond its sizes if its operators are not products of bilinears.
#pragma once

#include "hadrons/hadron_problem.hpp"

#include <opbasis/block.hpp>

namespace opbasis {

/// Of baryons or static quarks.
struct FieldDetails {
  /// The names of the quarks and of the antiquarks that are left when each flavour's cancel.
  std::vector<std::string> quarks = {};
  std::vector<std::string> antiquarks = {};
  /// The names of the two flavours that were given isospin symmetry, and so one mass. Empty if the
  /// model's own flavour groups are all that there is.
  std::vector<std::string> doublet = {};
  std::optional<Rational> isospin = {};
};

struct ParticleOperator {
  int twiceI3 = 0;
  /// From 0.
  int row = 0;
  /// In the text notation, in index notation and in LaTeX.
  std::string text;
  std::string formula;
  std::string latex;
};

struct ParticleDetails {
  /// One for each generator of the little group.
  std::vector<BlockMatrix> matrices = {};
  /// By descending I₃, and then by row. Empty if only its quantum numbers were given.
  std::vector<ParticleOperator> operators = {};
};

/// Of the step `hadrons`.
struct HadronDetails {
  HadronProblem problem;
  std::vector<ParticleDetails> particles = {};
  /// For each generator of the little group, the matrix that acts on a momentum.
  std::vector<std::array<Momentum, 3>> rotations = {};
};

} // namespace opbasis
