#include "questions/stored_basis.hpp"

#include "flavour/carry_over.hpp"
#include "flavour/problem_model.hpp"
#include "model/projection.hpp"
#include "questions/operator_in_model.hpp"
#include "reduction/fierz_order.hpp"
#include "support/parallel.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace {

const Problem& problemOf(const Record& record) {
  requireWhole(record);
  const Result& result = record.result();
  if (!record.data().problem()) {
    throw InputError(result.id + " comes from the step " + result.step +
                     ", so it is no reduced basis");
  }
  return *record.data().problem();
}

/// The signs of a problem with named members are those of the highest weights, not of the members.
Problem withSignsOfListed(Problem problem) {
  if (problem.asksForMember()) {
    problem.irrep->signs.clear();
  }
  return problem;
}

} // namespace

void requireWhole(const Record& record) {
  const ResultData& data = record.data();
  if (!isReduced(data.kind())) {
    return;
  }
  data.requireOperators();
  if (!data.problem() && !data.fieldProblem()) {
    throw InputError("this record holds only a part of the result " + data.result().id +
                     "; Catalogue::get and Pipeline::run give the whole of it");
  }
}

StoredBasis::StoredBasis(const Record& record)
    : record_(record), problem_(problemOf(record_)), model_(modelToQuestion(record_.data())),
      membership_(model_, withSignsOfListed(problem_)),
      projecting_(problem_.irrep ? model_.withGenerators({}) : model_) {
  if (problem_.flavour) {
    flavourList_.emplace(record_.data(), projecting_, membership_.dropped());
  }
}

Operator StoredBasis::projected(const Operator& op) {
  if (flavourList_) {
    // With named masses, an operator can belong to the list and yet not be its own projection.
    const Admission::Fault fault = admit(op).fault;
    if (fault != Admission::Fault::Symmetry) {
      return op;
    }
  }
  if (listsNamedMembers()) {
    throw InputError(
        "this basis lists one member of each flavour multiplet, and nothing projects on that; "
        "a 'mixing' step takes an operator apart");
  }
  const Operator ordered = continuousProjection(
      model_, problem_,
      problem_.flavour ? op : inFierzOrder(model_, op, pairingsOf(model_, problem_)).value_or(op));
  if (!problem_.irrep) {
    return symmetrise(model_, ordered);
  }
  if (!multiplets_) {
    multiplets_.emplace(symmetry_.emplace(model_, problem_.irrep->group), *problem_.irrep);
  }
  const std::vector<Number>& rows = problem_.irrep->rows;
  return multiplets_->partner(multiplets_->firstRow(ordered, rows), rows);
}

Admission StoredBasis::admit(const Operator& op) {
  Admission admission = membership_.admit(op);
  const bool canBeOtherMember = flavourList_ && admission.fault != Admission::Fault::Dimension;
  if (const std::string why = canBeOtherMember ? flavourList_->whyOtherMember(op) : "";
      !why.empty() && !membership_.countsAsZero(op)) {
    return {Admission::Fault::Flavours, why};
  }
  if (admission.fault == Admission::Fault::None && flavourList_) {
    flavourList_->admit(admission);
  } else if (admission.fault == Admission::Fault::None && problem_.irrep &&
             problem_.target == Target::Action) {
    keepPartInRow(admission);
  }
  return admission;
}

/// What lies outside the row may be a total derivative too.
void StoredBasis::keepPartInRow(Admission& admission) {
  Operator inRow = projected(admission.op);
  Operator outside = admission.op;
  outside.add(inRow, -1);
  if (!membership_.vanishes(outside) && membership_.countsAsZero(outside)) {
    admission.op = std::move(inRow);
    admission.lostTotalDerivative = true;
  }
}

LargeSpan& StoredBasis::largeSpan() {
  if (largeSpan_) {
    return *largeSpan_;
  }
  const ResultData& data = record_.data();
  std::vector<FieldContent> contents(data.sizeWithUnlisted());
  parallelFor(contents.size(),
              [&](std::size_t k) { contents[k] = contentOf(model_.alphabet, data.templateAt(k)); });
  // An orbit has the same projection as one of its terms for each coset.
  const Number cosets = std::ssize(model_.group.cosets());
  return largeSpan_.emplace(model_, data.details().parts, contents, [&data, cosets](std::size_t k) {
    const OperatorData op = data.dataAt(k);
    return op.terms.times(op.isOrbit ? cosets : 1);
  });
}

OperatorSpan& StoredBasis::exactSpan() {
  if (!span_) {
    span_.emplace(projecting_).add(record_.data().sizeWithUnlisted(), [this](std::size_t k) {
      return record_.data().symmetricAt(k);
    });
  }
  return *span_;
}

std::optional<Coefficients> StoredBasis::coefficientsWithUnlisted(const Operator& op) {
  const ResultData& data = record_.data();
  if (data.details().parts.empty() || !data.hasOperatorData()) {
    return exactSpan().coefficients(op);
  }
  try {
    return largeSpan().coefficients(op);
  } catch (const NoDigits&) {
    return exactSpan().coefficients(op);
  }
}

std::optional<Coefficients> StoredBasis::tryToReduce(const Operator& op) {
  std::optional<Coefficients> coefficients = coefficientsWithUnlisted(op);
  if (coefficients) {
    coefficients->erase(coefficients->lower_bound(result().operators.size()), coefficients->end());
  }
  return coefficients;
}

Coefficients StoredBasis::reduce(const Admission& admission) {
  if (admission.fault != Admission::Fault::None) {
    throw InputError(admission.why);
  }
  if (const auto coefficients = tryToReduce(admission.op)) {
    return *coefficients;
  }
  throw InputError(whyNotSpanned());
}

std::string StoredBasis::whyNotSpanned() const {
  if (problem_.irrep) {
    return "it is not in this row of the irrep " + problem_.irrep->name;
  }
  return "this basis does not span it: " +
         (result().certified ? "it lacks a Block that the basis has in every bilinear"
                             : result().whyUncertified);
}

Placement StoredBasis::place(const AnyOperator& op) {
  const Admission admission = admit(std::get<Operator>(op));
  if (admission.fault != Admission::Fault::None) {
    return {std::nullopt, admission.why, false,
            admission.fault == Admission::Fault::Symmetry && !listsNamedMembers()};
  }
  return {tryToReduce(admission.op), whyNotSpanned(), true, false, admission.changes()};
}

AnyOperator StoredBasis::carriedFrom(const AnyBasis& other, std::size_t position) const {
  const ResultData& data = other.record().data();
  return carryOver(data.model().alphabet, data.symmetricAt(position), model_);
}

} // namespace opbasis
