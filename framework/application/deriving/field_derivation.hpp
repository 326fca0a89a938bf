// From a list of a FieldPlan to its results.
#pragma once

#include "invariants/field_basis.hpp"
#include "planning/field_plan.hpp"

namespace opbasis {

/// It refers to the model, the theory and the list.
class FieldDerivation {
public:
  FieldDerivation(const Model& model, const FieldTheory& theory, const FieldList& list);

  /// From characters. They are remembered.
  Sizes sizes(const FieldProblem& problem) const;
  Details detailsOf(const FieldProblem& problem) const;

  struct Options {
    Limits limits;
    Style style;
    std::optional<Arithmetic> arithmetic;
    bool certify = true;
  };

  /// Throws an InputError if the basis would be past the limit.
  void checkSize(const FieldProblem& problem, const Limits& limits) const;
  StepResult basis(const FieldProblem& problem, const Options& options,
                   const std::function<void(double)>& report) const;

private:
  /// Which symmetries of the static quark each operator of the basis breaks.
  void addStaticNotes(const FieldProblem& problem, StepResult& made) const;

  const Model& model_;
  const FieldTheory& theory_;
  const FieldList& list_;
  FieldSymmetry symmetry_;
  mutable std::map<int, Sizes> counted_;
};

} // namespace opbasis
