#include "questions/stored_field_basis.hpp"

#include "fields/flavour_projection.hpp"
#include "fields/static_symmetries.hpp"
#include "questions/operator_in_model.hpp"
#include "support/text.hpp"

namespace opbasis {

StoredFieldBasis::StoredFieldBasis(const Record& record)
    : record_(record), theory_(record_.data().fieldTheory()),
      problem_(record_.data().fieldProblem()) {}

AnyOperator StoredFieldBasis::carriedFrom(const AnyBasis& other, std::size_t position) const {
  const ResultData& data = other.record().data();
  const AnyOperator op = data.hasBilinears() ? data.symmetricAt(position) : data.anyAt(position);
  return OperatorInModel{other.record(), op}.inFieldsOf(record_);
}

std::optional<Coefficients> StoredFieldBasis::coefficientsOf(const FieldOperator& op) {
  if (!span_) {
    span_.emplace(theory_).add(result().operators.size(), [this](std::size_t k) {
      return std::get<FieldOperator>(carriedFrom(*this, k));
    });
  }
  return span_->coefficients(op);
}

Placement StoredFieldBasis::place(const AnyOperator& op) {
  const auto& own = std::get<FieldOperator>(op);
  for (const auto& [term, coefficient] : own) {
    if (const Rational dimension(halvesOf(theory_, term), 2); dimension != result().dimension) {
      return {std::nullopt, "it has the dimension " + dimension.text() + ", not " +
                                result().dimension.value().text()};
    }
  }
  if (std::optional<Coefficients> coefficients = coefficientsOf(own)) {
    return {std::move(coefficients)};
  }
  if (!problem_) {
    return {std::nullopt, "it is no combination of the operators"};
  }

  FieldOperator kept;
  for (const auto& [term, coefficient] : own) {
    kept.add(term, problem_->drops(term) ? 0 : coefficient);
  }
  if (std::optional<Coefficients> coefficients = coefficientsOf(kept)) {
    return {.coefficients = std::move(coefficients),
            .changes = {"has lost its total derivatives, which lack the symmetry"}};
  }
  return refusal(kept);
}

Placement StoredFieldBasis::refusal(const FieldOperator& op) {
  const auto differsFrom = [&](FieldOperator part) {
    part.add(op, -1);
    return !span_->vanishes(part);
  };
  const auto lacksSymmetry = [](std::string why) {
    return Placement{.coefficients = {}, .why = std::move(why), .projectingHelps = true};
  };
  for (const auto& [term, coefficient] : op) {
    if (netQuarksByFlavour(weightOf(theory_, term)) != netQuarksByFlavour(problem_->weight()) &&
        partInMembers(theory_, problem_->members, FieldOperator(term)).empty()) {
      return {std::nullopt, "it has other quarks"};
    }
  }
  if (differsFrom(partInMembers(theory_, problem_->members, op))) {
    return lacksSymmetry("it has a part with another isospin, or in another flavour irrep");
  }
  if (problem_->hasSpinSymmetry && differsFrom(spinSinglet(theory_, op))) {
    return lacksSymmetry("it changes if a static quark's spin is turned");
  }
  return lacksSymmetry(problem_->irrep
                           ? "it is not in this row of the irrep " + problem_->irrep->name
                           : "it does not have the model's signs");
}

FieldOperator StoredFieldBasis::partInRow(const FieldOperator& op) {
  if (!symmetry_) {
    symmetry_.emplace(modelKeeping(record_.data().model(), theory_, problem_->weight()), theory_,
                      problem_->irrep);
  }
  return symmetry_->partIn(op, problem_->irrep ? problem_->irrep->rows : std::vector<Number>{1});
}

AnyOperator StoredFieldBasis::partWithSymmetry(const AnyOperator& op) {
  const FieldOperator part =
      partInRow(partInMembers(theory_, problem_.value().members, std::get<FieldOperator>(op)));
  return problem_->hasSpinSymmetry ? spinSinglet(theory_, part) : part;
}

} // namespace opbasis
