#include "results/stored_basis.hpp"

#include "notation/model_json.hpp"
#include "notation/parser.hpp"
#include "numbers/echelon.hpp"
#include "projection/project.hpp"
#include "reduction/fierz_order.hpp"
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
  // Columns of level 0 record which operators of the list a row is made of.
  Echelon<Number> rows;
  Accumulator<Number> sum;
  const auto combination = [](const SparseVector<Number>& tags, const Number& factor) {
    Coefficients coefficients;
    for (const auto& [column, value] : tags) {
      coefficients[column.index()] = value * factor;
    }
    return coefficients;
  };
  Audit audit;
  for (std::size_t k = 0; k < list.size(); ++k) {
    sum.add({0, k}, 1);
    for (const auto& [position, value] : list[k]) {
      sum.add({1, position}, result_.operators[position].role == Role::Basis ? value : 0);
    }
    if (SparseVector<Number> rest = rows.reduce(sum.take()); rest[0].column.level() == 0) {
      audit.relations.push_back(combination(rest, 1));
    } else {
      rows.insertReduced(std::move(rest));
    }
  }
  for (std::size_t position = 0; position < result_.operators.size(); ++position) {
    if (result_.operators[position].role != Role::Basis) {
      continue;
    }
    if (SparseVector<Number> rest = rows.reduce({{{1, position}, 1}});
        !rest.empty() && rest[0].column.level() == 1) {
      rows.insertReduced(std::move(rest));
      audit.missing.push_back(position);
    } else {
      audit.inverse[position] = combination(rest, -1);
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
