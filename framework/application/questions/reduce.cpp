#include "questions/reduce.hpp"

#include "questions/given_operators.hpp"
#include "questions/operator_in_model.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

void addWritten(GivenOperators& given, const OperatorInput& input) {
  if (input.file.empty()) {
    given.addText(input.text);
  } else if (input.text.empty()) {
    given.addFile(input.file);
  } else {
    throw InputError("an input is either a text or a file, and this one has a text beside " +
                     input.file.string());
  }
}

void addValue(GivenOperators& given, const OperatorInModel& value, const Record& basis) {
  try {
    given.add(value.carriedTo(basis));
  } catch (const InputError& error) {
    throw InputError(fmt::format("an operator of {} has no place in {}: {}", value.record.title(),
                                 basis.title(), error.what()));
  }
}

/// `name` is what messages call the operator.
void addReduced(StoredBasis& basis, const Operator& op, const std::string& name,
                Reduction& reduction) {
  const Admission admission = basis.admit(op);
  try {
    reduction.operators.push_back(basis.reduce(admission));
  } catch (const InputError& error) {
    const bool projectingHelps =
        admission.fault == Admission::Fault::Symmetry && !basis.listsNamedMembers();
    throw InputError(
        fmt::format("{} does not belong to {}: {}{}", name, basis.record().title(), error.what(),
                    projectingHelps ? " (--symmetrise takes the part that does)" : ""));
  }
  for (const std::string& change : admission.changes()) {
    reduction.remarks.push_back(fmt::format("{} {}", name, change));
  }
}

} // namespace

Reduction reduceInputs(StoredBasis& basis, const std::vector<GivenOperator>& inputs,
                       const ReduceOptions& options) {
  GivenOperators given(basis.model(), options.limits);
  for (const GivenOperator& input : inputs) {
    if (const auto* written = std::get_if<OperatorInput>(&input)) {
      addWritten(given, *written);
    } else {
      addValue(given, std::get<LinearCombination>(input).data(), basis.record());
    }
  }
  const bool isList = given.anyFile() || given.operators().size() != 1;

  Reduction reduction;
  reduction.basisId = basis.result().id;
  for (const Operator& op : given.operators()) {
    const std::size_t number = reduction.operators.size() + 1;
    const std::string name = isList ? fmt::format("operator {}", number) : "the operator";
    addReduced(basis, options.symmetrise ? basis.projected(op) : op, name, reduction);
  }
  if (isList) {
    reduction.audit = basis.audit(reduction.operators);
  }
  return reduction;
}

} // namespace opbasis
