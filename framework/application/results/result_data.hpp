#pragma once

#include "catalogue/stored_result.hpp"
#include "results/step_result.hpp"

#include <opbasis/record.hpp>

namespace opbasis {

/// What stands behind a Record. Everything that works on a finished result starts here, and is
/// given terms, never text.
class ResultData {
public:
  /// One that has just been computed. `problem` is null unless it is a reduced basis.
  ResultData(StepResult made, Provenance provenance, StoredModel model, const Problem* problem);
  /// One from the catalogue. Its parts are decoded when they are asked for.
  ResultData(StoredResult stored, StoredModel model);

  ResultKind kind() const { return kind_; }
  const Result& result() const { return result_; }
  const Provenance& provenance() const { return provenance_; }
  const Details& details() const { return *details_; }
  const Style& style() const { return details().style; }
  const StoredModel& storedModel() const { return model_; }
  const Model& model() const { return model_.model(); }
  /// Set for a reduced basis of bilinears, and for one of single fields.
  const std::optional<Problem>& problem() const { return *problem_; }
  const std::optional<FieldProblem>& fieldProblem() const { return *fieldProblem_; }
  /// Throws an InputError if the model has none.
  const FieldTheory& fieldTheory() const { return **fieldTheory_; }
  /// Whether its operators are products of bilinears.
  bool hasBilinears() const { return !details().fields && !details().hadrons; }

  /// Throws an InputError if this is a summary of a result that has operators.
  void requireOperators() const;
  /// With 'list_zeros: false', the operators that count as zero have the positions after the listed
  /// ones, up to this.
  std::size_t sizeWithUnlisted() const;
  Role roleAt(std::size_t position) const;
  /// As it is listed.
  AnyOperator anyAt(std::size_t position) const;

  /// These four throw an InputError unless the result `hasBilinears`.
  OperatorData dataAt(std::size_t position) const;
  /// As it is listed.
  Operator operatorAt(std::size_t position) const;
  /// Its part that has the symmetries exactly. Any rest is a total derivative.
  Operator symmetricAt(std::size_t position) const { return dataAt(position).expanded(model()); }
  Term templateAt(std::size_t position) const;
  /// False for results from before schema 3, and for a Result that a program hands in. Their
  /// operators have to be read from their text.
  bool hasOperatorData() const;
  /// What the catalogue is to keep of each operator beside its text.
  std::vector<std::string> storedOperatorData() const;

private:
  ResultKind kind_;
  Result result_;
  Provenance provenance_;
  Lazy<Details> details_;
  StoredModel model_;
  Lazy<std::optional<Problem>> problem_;
  Lazy<std::optional<FieldProblem>> fieldProblem_;
  Lazy<std::shared_ptr<const FieldTheory>> fieldTheory_;
  /// At most one of these three has entries.
  std::vector<OperatorData> computed_;
  std::vector<AnyOperator> others_;
  std::vector<std::string> stored_;
};

/// The operators of a reduced basis and what it says of them, for a step that adds to that.
StepResult copyOfBasis(ResultKind kind, const ResultData& basis);

template <class... Arguments>
Record makeRecord(Arguments&&... arguments) {
  return Record(std::make_shared<const ResultData>(std::forward<Arguments>(arguments)...));
}

} // namespace opbasis
