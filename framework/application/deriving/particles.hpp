// From an operator of quarks and gluons to the particle of hadrons/hadron_problem.hpp that it is.
#pragma once

#include "fields/field_term.hpp"
#include "planning/hadron_settings.hpp"
#include "results/field_details.hpp"

namespace opbasis {

struct FoundParticle {
  Particle particle;
  int rows = 1;
  /// Empty if it has no operator.
  std::vector<ParticleOperator> operators = {};
};

/// The first part of these operators that has what is given of its irrep and isospin. Throws an
/// InputError if there is none, or if what is given leaves a choice. The model is modelOfHadrons,
/// and the theory has the doublet u, d.
FoundParticle findParticle(const Model& model, const FieldTheory& theory,
                           const GivenParticle& given, const std::vector<FieldOperator>& operators);

/// For one that has only an irrep and an isospin.
FoundParticle particleWithoutOperator(const Model& model, const GivenParticle& given);

} // namespace opbasis
