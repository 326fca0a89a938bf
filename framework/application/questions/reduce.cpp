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
    given.add(basis.data().hasBilinears() ? AnyOperator(value.inBilinearsOf(basis))
                                          : value.inFieldsOf(basis));
  } catch (const InputError& error) {
    throw InputError(fmt::format("an operator of {} has no place in {}: {}", value.record.title(),
                                 basis.title(), error.what()));
  }
}

/// Of a spinor, the first component is meant that belongs to the basis and does not vanish.
Placement placeGiven(AnyBasis& basis, const GivenOperators::Components& components,
                     bool symmetrise) {
  std::optional<Placement> found;
  for (std::size_t k = 0; k < components.size(); ++k) {
    if (basis.record().data().hasBilinears() && !std::holds_alternative<Operator>(components[k])) {
      return {std::nullopt, "it is no product of bilinears"};
    }
    Placement placement =
        basis.place(symmetrise ? basis.partWithSymmetry(components[k]) : components[k]);
    if (components.size() > 1 && placement.coefficients && !placement.coefficients->empty()) {
      placement.changes.push_back(fmt::format("is a spinor, and this is its component {}", k + 1));
      return placement;
    }
    if (!found || found->coefficients) {
      found = std::move(placement);
    }
  }
  return found.value();
}

} // namespace

Reduction reduceInputs(AnyBasis& basis, const std::vector<GivenOperator>& inputs,
                       const ReduceOptions& options) {
  GivenOperators given(basis.record(), options.limits);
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
  for (const GivenOperators::Components& components : given.operators()) {
    const std::size_t number = reduction.operators.size() + 1;
    const std::string name = isList ? fmt::format("operator {}", number) : "the operator";
    Placement placement = placeGiven(basis, components, options.symmetrise);
    if (!placement.coefficients) {
      throw InputError(
          fmt::format("{} does not belong to {}: {}{}", name, basis.record().title(), placement.why,
                      placement.projectingHelps ? " (--symmetrise takes the part that does)" : ""));
    }
    reduction.operators.push_back(std::move(*placement.coefficients));
    for (const std::string& change : placement.changes) {
      reduction.remarks.push_back(fmt::format("{} {}", name, change));
    }
  }
  if (!basis.record().data().details().listsZeros) {
    reduction.remarks.emplace_back(
        "this holds up to operators that count as zero, which the basis does not list");
  }
  if (isList) {
    reduction.audit = basis.audit(reduction.operators);
  }
  return reduction;
}

} // namespace opbasis
