#include "questions/stored_basis.hpp"

#include "model/projection.hpp"
#include "numbers/linear_span.hpp"
#include "reduction/fierz_order.hpp"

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

} // namespace

void requireWhole(const Record& record) {
  const ResultData& data = record.data();
  if (!isReduced(data.kind())) {
    return;
  }
  data.requireOperators();
  if (!data.problem()) {
    throw InputError("this record holds only a part of the result " + data.result().id +
                     "; Catalogue::get and Pipeline::run give the whole of it");
  }
}

StoredBasis::StoredBasis(const Record& record)
    : record_(record), problem_(problemOf(record_)), model_(record_.data().model()),
      membership_(model_, problem_),
      projecting_(problem_.irrep ? model_.withGenerators({}) : model_) {}

Operator StoredBasis::projected(const Operator& op) {
  const Operator ordered = inFierzOrder(model_, op, pairingsOf(model_, problem_)).value_or(op);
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
  if (admission.fault != Admission::Fault::None || !problem_.irrep ||
      problem_.target != Target::Action) {
    return admission;
  }
  // What lies outside the row may be a total derivative too.
  Operator inRow = projected(admission.op);
  Operator outside = admission.op;
  outside.add(inRow, -1);
  if (!membership_.vanishes(outside) && membership_.countsAsZero(outside)) {
    admission.op = std::move(inRow);
    admission.lostTotalDerivative = true;
  }
  return admission;
}

std::optional<Coefficients> StoredBasis::tryToReduce(const Operator& op) {
  if (!span_) {
    span_.emplace(projecting_).add(result().operators.size(), [this](std::size_t k) {
      return record_.data().operatorAt(k);
    });
  }
  return span_->coefficients(op);
}

Coefficients StoredBasis::reduce(const Admission& admission) {
  if (admission.fault != Admission::Fault::None) {
    throw InputError(admission.why);
  }
  if (const auto coefficients = tryToReduce(admission.op)) {
    return *coefficients;
  }
  if (problem_.irrep) {
    throw InputError("it is not in this row of the irrep " + problem_.irrep->name);
  }
  throw InputError("this basis does not span it: " +
                   (result().certified ? "it lacks a Block that the basis has in every bilinear"
                                       : result().whyUncertified));
}

Audit StoredBasis::audit(const std::vector<Coefficients>& list) const {
  const auto isInBasis = [this](std::size_t position) {
    return result().operators[position].role == Role::Basis;
  };
  Audit audit;
  LinearSpan span;
  for (std::size_t k = 0; k < list.size(); ++k) {
    Coefficients onShell = list[k];
    std::erase_if(onShell, [&](const auto& entry) { return !isInBasis(entry.first); });
    if (const std::optional<Coefficients> onEarlier = span.add(vectorOf(onShell))) {
      Coefficients& relation = audit.relations.emplace_back(Coefficients{{k, 1}});
      for (const auto& [earlier, coefficient] : *onEarlier) {
        relation[earlier] = -coefficient;
      }
    }
  }
  for (std::size_t position = 0; position < result().operators.size(); ++position) {
    if (!isInBasis(position)) {
      continue;
    }
    const SparseVector<Number> own = vectorOf({{position, 1}});
    if (std::optional<Coefficients> onList = span.coefficients(own)) {
      audit.inverse[position] = std::move(*onList);
    } else {
      span.addAsZero(own);
      audit.missing.push_back(position);
    }
  }
  if (!audit.missing.empty()) {
    audit.inverse.clear();
  }
  return audit;
}

} // namespace opbasis
