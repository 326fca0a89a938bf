#include "results/stored_basis.hpp"

#include "model/projection.hpp"
#include "notation/parser.hpp"
#include "numbers/linear_span.hpp"
#include "reduction/fierz_order.hpp"
#include "results/model_json.hpp"
#include "support/text.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace {

Problem problemOf(const Result& result, const std::string& json) {
  if (json.empty()) {
    throw InputError(result.id + " comes from the step " + result.step +
                     ", so it is no reduced basis");
  }
  return problemFromJson(json);
}

} // namespace

StoredBasis::StoredBasis(Result result, const std::string& problemJson)
    : result_(std::move(result)), model_(modelFromJson(result_.model)),
      problem_(problemOf(result_, problemJson)), membership_(model_, problem_),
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
    span_.emplace(projecting_).add(result_.operators.size(), [this](std::size_t k) {
      return parseOperator(model_, result_.operators[k].text);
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
                   (result_.certified ? "it lacks a Block that the basis has in every bilinear"
                                      : result_.whyUncertified));
}

Audit StoredBasis::audit(const std::vector<Coefficients>& list) const {
  const auto isInBasis = [this](std::size_t position) {
    return result_.operators[position].role == Role::Basis;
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
  for (std::size_t position = 0; position < result_.operators.size(); ++position) {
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

std::string combinationText(const Coefficients& coefficients, std::string_view before,
                            std::string_view after, std::size_t first) {
  std::string text;
  for (const auto& [position, value] : coefficients) {
    const bool negative = value.text().starts_with('-');
    const Number size = negative ? -value : value;
    text.append(negative ? (text.empty() ? "-" : " - ") : text.empty() ? "" : " + ");
    text.append(size == 1 ? "" : plainText(size) + "*")
        .append(before)
        .append(std::to_string(position + first))
        .append(after);
  }
  return text.empty() ? "0" : text;
}

} // namespace opbasis
