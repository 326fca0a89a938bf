#include <opbasis/basis.hpp>

#include "questions/compare.hpp"
#include "questions/reduce.hpp"

namespace opbasis {

Basis::Basis(const Record& record) : basis_(AnyBasis::of(record)) {}
Basis::Basis(Basis&& other) noexcept = default;
Basis& Basis::operator=(Basis&& other) noexcept = default;
Basis::~Basis() = default;

const Record& Basis::record() const& {
  return basis_->record();
}

Coefficients Basis::reduce(const std::string& op) {
  Reduction reduction = reduceAll({OperatorInput{op}});
  if (reduction.operators.size() != 1) {
    throw InputError("this stands for " + std::to_string(reduction.operators.size()) +
                     " operators, since it has a free index; Basis::reduceAll takes it");
  }
  return std::move(reduction.operators[0]);
}

Reduction Basis::reduceAll(const std::vector<OperatorInput>& inputs, const ReduceOptions& options) {
  return reduceGiven({inputs.begin(), inputs.end()}, options);
}

Reduction Basis::reduceGiven(const std::vector<GivenOperator>& inputs,
                             const ReduceOptions& options) {
  return reduceInputs(*basis_, inputs, options);
}

Audit Basis::audit(const std::vector<Coefficients>& reduced) const {
  return basis_->audit(reduced);
}

Comparison Basis::compare(Basis& other) {
  return compareBases(*basis_, *other.basis_);
}

} // namespace opbasis
