#pragma once

// Sizing a job before its work starts. Each function throws an InputError past the limit.

#include "count/step_count.hpp"
#include "groups/symmetry.hpp"
#include "planning/template_plan.hpp"

namespace opbasis {

/// `count` is the step's, so that a count made here also serves its certificate.
void checkBasisSize(const Model& model, const TemplatePlan& plan, const Problem& problem,
                    StepCount& count, const Limits& limits);

/// An overcomplete basis also has the operators that a reduction would drop.
void checkOvercompleteSize(const Model& model, const TemplatePlan& plan, const Problem& problem,
                           StepCount& count, const Limits& limits);

/// For operators that will be put in normal form, where a single term can be too much.
void checkNormalForm(const Term& term, const Limits& limits);
void checkNormalForms(const std::vector<Operator>& operators, const Limits& limits);

/// Finding an operator's irreps takes its normal form, which is work of its own. This refuses
/// before that if the list would be far too long in any irrep.
void checkMixingSize(const Symmetry& symmetry, Problem problem, const Pairing& flavourChange,
                     const Limits& limits);

} // namespace opbasis
