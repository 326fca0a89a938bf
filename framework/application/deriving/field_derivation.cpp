#include "deriving/field_derivation.hpp"

#include "count/certificate.hpp"
#include "count/single_fields/field_count.hpp"
#include "fields/static_symmetries.hpp"
#include "invariants/field_normal_form.hpp"
#include "planning/irrep_settings.hpp"
#include "quarks/field_text.hpp"
#include "results/field_findings.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {

FieldDerivation::FieldDerivation(const Model& model, const FieldTheory& theory,
                                 const FieldList& list)
    : model_(model), theory_(theory), list_(list),
      symmetry_(list.kept, theory, list.problem.irrep) {}

Sizes FieldDerivation::sizes(const FieldProblem& problem) const {
  if (!counted_.contains(problem.halves)) {
    counted_[problem.halves] = countFieldOperators(theory_, problem, symmetry_);
  }
  return counted_.at(problem.halves);
}

Details FieldDerivation::detailsOf(const FieldProblem& problem) const {
  Details details = detailsOfFields(model_, theory_, problem);
  if (problem.irrep) {
    details.group = describeGroup(Symmetry(list_.kept, problem.irrep->group));
    details.irrep = {problem.irrep->name, symmetry_.rows(), symmetry_.matrices().ofGenerators()};
    details.rows = problem.irrep->rows;
  }
  if (list_.mixedHalves.value_or(0) > problem.halves) {
    details.powerDivergence = Rational(*list_.mixedHalves - problem.halves, 2);
  } else {
    details.remarks = list_.remarks;
  }
  return details;
}

/// The templates come first, since they are refused more quickly than a large count is made.
void FieldDerivation::checkSize(const FieldProblem& problem, const Limits& limits) const {
  fieldTemplates(theory_, problem, limits);
  FieldProblem ofFields = problem;
  ofFields.target = Target::Field;
  const std::int64_t size = whyNoFieldCount(theory_, problem).empty()
                                ? sizes(problem).offShell
                                : countFieldOperators(theory_, ofFields, symmetry_).offShell;
  if (size > limits.basisSize) {
    throw InputError(fmt::format("at dimension {} the basis would have {} operators off shell, and "
                                 "the limit is {}; --max-basis-size raises it",
                                 problem.dimension().text(), size, limits.basisSize));
  }
}

StepResult FieldDerivation::basis(const FieldProblem& problem, const Options& options,
                                  const std::function<void(double)>& report) const {
  const std::string whyNot =
      options.certify ? whyNoFieldCount(theory_, problem) : "the step says 'certify: false'";
  std::vector<ListedFieldOperator> listed = fieldBasis(
      theory_, problem, symmetry_, fieldTemplates(theory_, problem, options.limits),
      options.arithmetic.value_or(whyNot.empty() ? Arithmetic::Modular : Arithmetic::Exact),
      report);
  if (options.style.literature) {
    std::ranges::stable_sort(listed, {},
                             [](const ListedFieldOperator& each) { return each.source.role; });
  }

  StepResult made = resultFor(ResultKind::Basis, problem);
  made.fieldProblem = problem;
  made.details = detailsOf(problem);
  Result& result = made.result;
  result.operators.resize(listed.size());
  parallelFor(listed.size(), [&](std::size_t k) {
    const auto& [op, source] = listed[k];
    result.operators[k] = {fieldOperatorText(theory_, op),
                           fieldTemplateText(theory_, source.pattern), source.role};
  });
  for (ListedFieldOperator& each : listed) {
    made.others.emplace_back(std::move(each.op));
  }
  result.size = std::ranges::count(result.operators, Role::Basis, &ResultOperator::role);
  result.offShellSize = std::ssize(result.operators);
  addStaticNotes(problem, made);

  result.whyUncertified = whyNot;
  if (whyNot.empty()) {
    certify(problem.dimension(), {result.size, result.offShellSize}, sizes(problem));
    result.certified = true;
  }
  return made;
}

void FieldDerivation::addStaticNotes(const FieldProblem& problem, StepResult& made) const {
  if (!theory_.hasStaticQuarks()) {
    return;
  }
  // An operator that creates a static quark must change with its spin.
  const NetFlavours net = netQuarksByGroup(theory_, problem.weight());
  const std::vector<int> multiplets = staticMultiplets(theory_);
  FieldNormalForm normalForm(theory_);
  parallelFor(made.others.size(), [&](std::size_t k) {
    if (made.result.operators[k].role != Role::Basis) {
      return;
    }
    const FieldOperator& op = std::get<FieldOperator>(made.others[k]);
    bool keepsSpin = true;
    bool isLocal = true;
    for (const int multiplet : multiplets) {
      for (const int generator : spinGenerators) {
        keepsSpin =
            keepsSpin && (net.contains(multiplet) ||
                          normalForm.vanishes(spinVariation(theory_, multiplet, generator, op)));
      }
      for (const FieldOperator& variation : localVariations(theory_, multiplet, op)) {
        isLocal = isLocal && normalForm.vanishes(variation);
      }
    }
    std::vector<std::string> broken;
    if (!keepsSpin) {
      broken.emplace_back("the spin symmetry");
    }
    if (!isLocal) {
      broken.emplace_back("local conservation");
    }
    made.result.operators[k].note = broken.empty() ? "" : "breaks " + join(broken, " and ");
  });
}

} // namespace opbasis
