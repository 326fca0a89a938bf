#pragma once

#include "results/stored_model.hpp"

#include <opbasis/result.hpp>

namespace opbasis {

/// One operator of a result, as data. Most are the sum over the orbit of a single term, so that
/// term and the model's group say all:
///
///     O = c Σ_g target(g)⁻¹ g(term),    g running over the cosets of model/group.hpp.
struct OperatorData {
  /// c · term if `isOrbit`, and otherwise the whole operator.
  Operator terms;
  bool isOrbit = false;
  /// The template that it came from.
  Term pattern;
  /// If it is a member of a flavour multiplet: the highest weight of that, with a general mass
  /// matrix.
  Operator highestWeight = {};
  /// Whether it is listed after integrating by parts. It then has its symmetries only up to a total
  /// derivative, and `terms` are the part that has them exactly.
  bool isByParts = false;
  /// Set if it counts as zero, and its result does not list those.
  std::optional<Role> unlistedRole = {};

  /// With every term written out.
  Operator expanded(const Model& model) const;
  /// The same as it is listed. `problem` is that of a reduced basis, and may be null for any other.
  Operator listed(const Model& model, const Problem* problem) const;
};

/// As the catalogue keeps it.
std::string storedForm(const OperatorData& data);
OperatorData fromStoredForm(const std::string& stored, const StoredModel& model);

} // namespace opbasis
