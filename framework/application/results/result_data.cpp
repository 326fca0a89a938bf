#include "results/result_data.hpp"

#include "hadron_notation/hadron_text.hpp"
#include "notation/parser.hpp"
#include "quarks/field_parser.hpp"
#include "results/stored_problem.hpp"
#include "support/parallel.hpp"
#include "support/stopping.hpp"

namespace opbasis {
namespace {

Lazy<std::shared_ptr<const FieldTheory>> theoryOfResult(const StoredModel& stored,
                                                        const Lazy<Details>& details) {
  return Lazy<std::shared_ptr<const FieldTheory>>::madeBy([stored, details] {
    const Model& model = stored.model();
    std::optional<FlavourPair> doublet;
    if (details->hadrons) {
      doublet = {0, 1}; // Their model starts with u and d.
    } else if (details->fields && !details->fields->doublet.empty()) {
      doublet = {model.alphabet.findFlavour(details->fields->doublet.at(0)).value(),
                 model.alphabet.findFlavour(details->fields->doublet.at(1)).value()};
    }
    return std::make_shared<const FieldTheory>(model, doublet);
  });
}

} // namespace

ResultData::ResultData(StepResult made, Provenance provenance, StoredModel model,
                       const Problem* problem)
    : kind_(made.kind), result_(std::move(made.result)), provenance_(std::move(provenance)),
      details_(std::move(made.details)), model_(std::move(model)),
      problem_(problem != nullptr ? std::optional(*problem) : std::nullopt),
      fieldProblem_(std::move(made.fieldProblem)), fieldTheory_(theoryOfResult(model_, details_)),
      computed_(std::move(made.data)), others_(std::move(made.others)) {
  result_.details = detailsJson(*details_);
  result_.model = model_.json();
}

ResultData::ResultData(StoredResult stored, StoredModel model)
    : kind_(kindOfStep(stored.result.step)), result_(std::move(stored.result)),
      provenance_(std::move(stored.provenance)), model_(std::move(model)),
      stored_(std::move(stored.operatorData)) {
  details_ = Lazy<Details>::madeBy([json = result_.details] { return detailsFromJson(json); });
  fieldTheory_ = theoryOfResult(model_, details_);
  if (isFieldProblemJson(provenance_.problem)) {
    fieldProblem_ = Lazy<std::optional<FieldProblem>>::madeBy(
        [json = provenance_.problem] { return fieldProblemFromJson(json); });
  } else if (!provenance_.problem.empty()) {
    problem_ = Lazy<std::optional<Problem>>::madeBy(
        [json = provenance_.problem] { return problemFromJson(json); });
  }
}

void ResultData::requireOperators() const {
  if (kind_ != ResultKind::Count && result_.operators.empty() &&
      (details().listsZeros ? result_.offShellSize : result_.size) > 0) {
    throw InputError("this record is a summary of the result " + result_.id +
                     ", without its operators; Catalogue::get gives the whole of it");
  }
}

std::size_t ResultData::sizeWithUnlisted() const {
  return std::max({result_.operators.size(), computed_.size(), stored_.size()});
}

Role ResultData::roleAt(std::size_t position) const {
  return position < result_.operators.size() ? result_.operators[position].role
                                             : dataAt(position).unlistedRole.value();
}

bool ResultData::hasOperatorData() const {
  return !computed_.empty() || !others_.empty() || (!stored_.empty() && !stored_[0].empty());
}

AnyOperator ResultData::anyAt(std::size_t position) const {
  if (hasBilinears()) {
    return operatorAt(position);
  }
  stopIfAsked();
  if (hasOperatorData()) {
    return others_.empty() ? anyFromStoredForm(stored_.at(position)) : others_.at(position);
  }
  const std::string& text = result_.operators.at(position).text;
  if (details().hadrons) {
    return parseHadronOperator(details().hadrons->problem, text);
  }
  return parseFieldOperator(model(), fieldTheory(), text).at(0).at(0);
}

OperatorData ResultData::dataAt(std::size_t position) const {
  stopIfAsked();
  if (!hasBilinears()) {
    throw InputError("the operators of " + result_.name + " are not products of bilinears");
  }
  if (!hasOperatorData()) {
    return {parseOperator(model(), result_.operators.at(position).text), false, {}};
  }
  return computed_.empty() ? fromStoredForm(stored_.at(position), model_) : computed_.at(position);
}

Operator ResultData::operatorAt(std::size_t position) const {
  const std::optional<Problem>& asked = problem();
  return dataAt(position).listed(model(), asked ? &*asked : nullptr);
}

Term ResultData::templateAt(std::size_t position) const {
  return hasOperatorData() ? dataAt(position).pattern
                           : parseTemplate(model(), result_.operators.at(position).templateText);
}

std::vector<std::string> ResultData::storedOperatorData() const {
  std::vector<std::string> data = stored_;
  data.resize(sizeWithUnlisted());
  parallelFor(computed_.size(), [&](std::size_t k) { data[k] = storedForm(computed_[k]); });
  parallelFor(others_.size(), [&](std::size_t k) { data[k] = storedForm(others_[k]); });
  return data;
}

StepResult copyOfBasis(ResultKind kind, const ResultData& basis) {
  StepResult made = resultFor(kind, basis.model(), basis.problem().value());
  made.result.size = basis.result().size;
  made.result.offShellSize = basis.result().offShellSize;
  made.result.operators = basis.result().operators;
  made.result.whyUncertified = noCountApplies;
  made.details = basis.details();
  for (std::size_t k = 0; k < made.result.operators.size(); ++k) {
    made.data.push_back(basis.dataAt(k));
  }
  return made;
}

} // namespace opbasis
