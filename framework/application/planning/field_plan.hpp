// What a step derives if its operators are made of single fields: baryons and static quarks.
#pragma once

#include "fields/field_symmetry.hpp"
#include "planning/stage.hpp"

namespace opbasis {

/// The operators of one kind. They get a result for each dimension.
struct FieldList {
  /// Its dimension is left open.
  FieldProblem problem;
  /// From modelKeeping.
  Model kept;
  /// Twice each dimension.
  std::vector<int> halves = {};
  /// In a mixing, twice the dimension of the operator.
  std::optional<int> mixedHalves = {};
  std::vector<std::string> remarks = {};

  /// With all members that this dimension has room for.
  FieldProblem at(const FieldTheory& theory, int ownHalves) const;
};

struct FieldPlan {
  std::shared_ptr<const FieldTheory> theory;
  std::vector<FieldList> lists = {};
};

/// Whether the model, or one of the step's keys, needs single fields.
bool asksForFields(const StageSetup& setup);

/// Whether this is an operator that only single fields can make. The text need not be correct.
bool isWrittenInFields(const Model& model, const std::string& text);

/// Fails if the step has any key but these and those that every step takes.
void requireKeysForFields(const Setting& arguments, const std::vector<std::string>& keys);

/// Fails unless the model can have one.
std::shared_ptr<const FieldTheory> readFieldTheory(const StageSetup& setup,
                                                   std::optional<FlavourPair> doublet);

/// The keys `target` and `integrate_over`.
FieldProblem readFieldTarget(const StageSetup& setup, Target unlessGiven);

/// The key `dimension`, or the options' in its place, doubled.
std::vector<int> readHalves(const StageSetup& setup, int netQuarks, int highest);

/// The key `spin_symmetry`. Nothing if it is not given.
std::optional<bool> readSpinSymmetry(const StageSetup& setup);

/// For a step that names its quarks and its irrep.
FieldPlan readFieldPlan(const StageSetup& setup, int highestDimension);

} // namespace opbasis
